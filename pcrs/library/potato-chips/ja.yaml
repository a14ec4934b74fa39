# The Japanese for this PCR, keyed by the English wording.
format: 1

"Potato chips (from domestic potatoes of contracted farmers)": ポテトチップス（契約栽培された国産馬鈴薯を使用した商品）
"Chips cut from whole Japanese potatoes, from the field to the store and the disposal of the bag.": 国産馬鈴薯をそのままスライスしたポテトチップスの、栽培から販売、包装の廃棄までを対象とします。
"This PCR expired in March 2012. It is encoded here from a provisional English translation.": このPCRは2012年3月に失効しています。ここでは英語の仮訳に基づいて定義しています。
"Japan's Carbon Footprint of Products pilot programme": カーボンフットプリント算定・表示試行事業
"1 sales unit with {product.net_mass} of chips": "1販売単位（内容量{product.net_mass}）"
"Your own product specification": 自社の製品仕様書
"The PCR names no basis. Its 3.02 kg CO2e per kg of nitrogen fits the IPCC's second report, and stays as printed.": PCRは地球温暖化係数の出典を定めていません。窒素1 kgあたり3.02 kg CO2eという値はIPCC第2次評価報告書と整合しており、記載どおりに使用します。
"Chips in one sales unit": 1販売単位の内容量
"List price of one sales unit": 1販売単位のメーカー希望小売価格
"The maker's suggested retail price. The scenarios for the warehouse and the store rest on it.": メーカーが設定する希望小売価格です。卸倉庫と店舗のシナリオに使用します。
"Are the chips cut from whole potatoes?": 馬鈴薯をそのままスライスした製品ですか
"Answer no if they are formed from flakes or powder.": フレークや粉末から成型する製品は「いいえ」を選んでください。
"Do all the potatoes come from contracted farmers in Japan?": 馬鈴薯はすべて国内の契約農家から調達していますか
"Carbon content of the chips": ポテトチップスの炭素含有率
"Only for passing the footprint on to buyers. It does not change the result.": 取引先へのデータ提供にのみ使用します。算定結果には影響しません。
"Promotion with more content": 増量キャンペーン
"A larger pack that is sold for a short time under the same name. It is verified together with this declaration.": 同じ商品名で短期間だけ販売する増量品です。この宣言とあわせて検証します。
"Is such a promotion planned?": 増量キャンペーンの予定はありますか
"Chips in the larger pack": 増量品の内容量
"The larger pack must hold more than the usual {net_mass}.": "増量品の内容量は、通常品の{net_mass}より多くしてください。"
"Show the footprint of contents, film and cardboard": 中身、フィルム、段ボール別の排出量を表示する
"Show the footprint per 100 g": 100 gあたりの排出量を表示する
"Show the footprint per inner pack": 個包装あたりの排出量を表示する
"Inner packs in one sales unit": 1販売単位に含まれる個包装の数
"This PCR does not cover chips formed from ground potatoes.": 馬鈴薯を粉末にして成型した製品は、このPCRの対象外です。
"This PCR covers only chips made from the potatoes of contracted farmers in Japan.": このPCRの対象は、国内の契約農家の馬鈴薯を使用した製品に限られます。
"The footprint is outside the usual band for chips, 2 to 15 kg CO2e per kg. Check the units of the largest lines.": 算定結果がポテトチップスの通常の範囲（1 kgあたり2～15 kg CO2e）を外れています。排出量の大きい項目の単位を確認してください。
"Raw material acquisition": 原材料調達段階
"Vegetable oil and flavourings count in this stage too. Enter them with the plant that uses them.": 植物油と調味料もこの段階に計上します。使用する工場のページで入力してください。
"Potatoes": 馬鈴薯
"Use data on cultivation and storage, or one factor that covers both.": 栽培と貯蔵のデータ、または両方を含む1つの原単位のどちらかを使用します。
"Your potato buyers": 馬鈴薯の調達担当者
"Data on the potatoes": 馬鈴薯のデータ
"Figures on cultivation and storage": 栽培と貯蔵のデータ
"One secondary factor for potatoes": 馬鈴薯の原単位（二次データ）
"Are any of them stored before they go to the plant?": 工場への出荷前に貯蔵する馬鈴薯はありますか
"Potatoes delivered for one sales unit": 1販売単位あたりの馬鈴薯の納入量
"Potatoes, grown and stored": 馬鈴薯の生産（栽培・貯蔵）
"The one factor stands for all of cultivation and storage, mulch and seed potatoes included. The haul still counts.": この原単位は、マルチシートと種芋を含む栽培と貯蔵の全体を表します。工場への輸送は別に計上します。
"Potato cultivation": 馬鈴薯の栽培
"Enter the totals of each farm, or group of farms, for one season. They are divided by its harvest.": 農家または農家グループごとに、1作期の総量を入力してください。収穫量で割って算定します。
"The farms or their cooperative, from farming diaries and purchase records": 農家または農協（栽培日誌、購入記録）
"Do figures from Hokkaido stand for all your suppliers?": 北海道のデータで全サプライヤーを代表させますか
"The PCR allows this, since Hokkaido grows about nine tenths of Japan's potatoes for processing.": 国内の加工用馬鈴薯の約9割が北海道産であるため、PCRはこの扱いを認めています。
"Are all the farms that supply this product listed below?": この製品に供給するすべての農家を以下に入力していますか
"Seed potatoes": 種芋
"A tenth of the emissions of cultivation, as the PCR assumes": PCRの想定どおり、栽培の排出量の10分の1
"Each farm's amount, with a factor": 農家ごとの投入量と原単位
"Harvested potatoes for one sales unit": 1販売単位あたりの馬鈴薯の収穫量
"Some farms have no data": データのない農家がある
"Potatoes bought in Hokkaido": 北海道産馬鈴薯の調達量
"Growing season of the data": データの対象作期
"The latest season, or the one before it, ended within the two years before the declaration. A period longer than 53 weeks is an average of several seasons.": 直近またはその前の作期とは、宣言日前の2年以内に終了した作期とします。53週を超える期間は、複数作期の平均とみなします。
"Several seasons may be averaged only after a very poor harvest. Say what happened, and which seasons these are.": 複数作期の平均を使えるのは、著しい不作の場合に限られます。不作の状況と、対象とした作期を記入してください。
"Farms": 農家
"Farm": 農家
"Supplied for this product": この製品向けの供給量
"Harvest": 収穫量
"The whole harvest, whoever buys it.": 出荷先を問わず、収穫した全量です。
"Nitrous oxide measured over the season": 作期中の一酸化二窒素の実測値
"Leave this blank to use the PCR's factor on the nitrogen applied.": 窒素施用量にPCRの原単位を適用する場合は、空欄のままにしてください。
"Farm's weight by supply": 供給量による農家の加重比率
"Nitrogen applied": 窒素施用量
"Fertilisers": 肥料
"Fertiliser": 肥料
"Nitrogen content": 窒素含有率
"The first of the three numbers on the bag.": 肥料袋に表示された3つの数字のうち、最初の数字です。
"Nitrogen in the fertiliser": 肥料中の窒素量
"Agricultural chemicals": 農薬
"Chemical": 農薬
"Cultivation materials": 栽培用資材
"Wood, plastic, metal, soil and stone. Mulch film outside Hokkaido is added with the suppliers, so leave it out here.": 木材、プラスチック、金属、土石などです。北海道以外のマルチシートはサプライヤーのページで計上するため、ここには入力しないでください。
"Include work away from the field that serves the crop, such as making compost. For power made on the farm, enter its fuel.": 堆肥づくりなど、ほ場外で行う栽培のための作業も含めてください。自家発電については、その燃料を入力してください。
"Irrigation and well water need no row.": 農業用水と井戸水は入力不要です。
"Nitrous oxide from fertiliser": 施肥に伴う一酸化二窒素
"The factor is printed for synthetic fertiliser. It applies to all nitrogen, since the PCR gives no other.": この原単位は化学肥料について示されたものですが、PCRに他の値がないため、すべての窒素に適用します。
"The farm supplies more than it harvests. Check both figures.": 供給量が収穫量を超えています。両方の数値を確認してください。
"Seed potatoes add a tenth of all the other cultivation lines, once: inputs and their transport, mulch, energy, field emissions and waste. Storage and the haul to the plant are outside it.": 種芋として、栽培の他の全項目（投入物とその輸送、マルチシート、エネルギー、ほ場からの排出、廃棄物）の10分の1を1回だけ加算します。貯蔵と工場への輸送は含めません。
"Figures from Hokkaido may stand for all suppliers. Where they are primary data and their harvest is under half of what is bought in Hokkaido, the applicant says why they are typical.": 北海道のデータで全サプライヤーを代表できます。一次データであり、その収穫量が北海道産の調達量の半分に満たない場合は、申請者が代表性の根拠を示します。
"These farms harvest less than half of the {bought_in_hokkaido} bought in Hokkaido. Say why they are typical.": "これらの農家の収穫量は、北海道産の調達量{bought_in_hokkaido}の半分未満です。代表性がある理由を記入してください。"
"Potato storage": 馬鈴薯の貯蔵
"Enter each facility's totals for one year. Potatoes that go straight to the plant make an entry that ships all that it takes in, with no energy.": 貯蔵施設ごとに1年間の総量を入力してください。工場へ直送する分は、入庫量と出荷量が同じでエネルギー使用のない施設として入力します。
"The storage facility, from its bills and intake records": 貯蔵施設（請求書、入庫記録）
"Are all the storage facilities listed below?": すべての貯蔵施設を以下に入力していますか
"Storage facilities": 貯蔵施設
"Facility": 施設
"Potatoes taken in": 馬鈴薯の受入量
"Potatoes shipped for chips": ポテトチップス用の出荷量
"Potatoes shipped for all uses": 全用途の出荷量
"The facility ships {all_shipped} for all uses, which is more than it takes in. Check the figures.": "全用途の出荷量（{all_shipped}）が受入量を超えています。数値を確認してください。"
"Potatoes shipped for other uses": 他用途向けに出荷した馬鈴薯
"They take their share of storage and cultivation. Potatoes that are thrown away take none.": 貯蔵と栽培の排出量を配分します。廃棄する馬鈴薯には配分しません。
"More comes out than goes in. Check both figures.": 産出量が投入量を超えています。両方の数値を確認してください。
"Suppliers and transport of potatoes": 馬鈴薯のサプライヤーと輸送
"List all your suppliers. Those of one region whose hauls were not measured may share one entry, which takes the scenario.": すべてのサプライヤーを入力してください。輸送を実測していない同一地域のサプライヤーは、1件にまとめてシナリオを適用できます。
"A supplier whose haul was not measured takes the scenario, never the average of the others.": 輸送を実測していないサプライヤーにはシナリオを適用し、他のサプライヤーの平均値は使用しません。
"Your potato buyers, and the carriers": 馬鈴薯の調達担当者、運送事業者
"Suppliers": サプライヤー
"Supplier": サプライヤー
"Potatoes delivered": 馬鈴薯の納入量
"Are they grown in Hokkaido?": 北海道産ですか
"Mulch film": マルチシート
"Used, or not known": 使用している、または不明
"Shown not to be used": 使用していないことを確認済み
"Yield": 単収
"Mulch film laid by this supplier": このサプライヤーのマルチシート使用量
"Mulch film that the PCR assumes": PCRが想定するマルチシート使用量
"Change this only if the supplier has recorded its own amount.": サプライヤーが使用量を記録している場合にのみ変更してください。
"Supplier's weight by delivery": 納入量によるサプライヤーの加重比率
"Share bought in Hokkaido": 北海道産の割合
"Mulch film is counted": マルチシートを計上する
"Mulch film for one sales unit": 1販売単位あたりのマルチシート使用量
"Mulch counts for each kilogram harvested, before the loss in storage.": マルチシートは、貯蔵中の減耗を差し引く前の収穫量1 kgあたりで計上します。
"Attach the record that shows that no mulch film is used. Without one, the film counts.": マルチシートを使用していないことを示す記録を添付してください。記録がない場合は、使用したものとして計上します。
"This is not the PCR's {mulch_sheet}. Say where the figure comes from.": "PCRの値（{mulch_sheet}）と異なります。数値の根拠を記入してください。"
"Mulch film outside Hokkaido": 北海道以外のマルチシート
"The amount follows from your suppliers. The PCR describes the film as linear low-density polyethylene.": 使用量はサプライヤーの入力から算出します。PCRでは、材質を直鎖状低密度ポリエチレンとしています。
"Film and cardboard": フィルムと段ボール
"The packaging of one sales unit. Its delivery and disposal follow from this.": 1販売単位の包装材です。その輸送と廃棄は、この入力から算定します。
"Your packaging supplier, or the package's specification": 包装材のサプライヤー、または包装仕様書
"Film in one sales unit": 1販売単位あたりのフィルム
"Cardboard for one sales unit": 1販売単位あたりの段ボール
"Film, and all else that goes home with the chips": フィルムなど、製品とともに家庭に届く包装材
"Give a laminated film one row for each material.": ラミネートフィルムは、材質ごとに1行ずつ入力してください。
"Layer or part": 層または部材
"Cardboard, and all else that stays at the store": 段ボールなど、店舗に残る梱包材
"Case or part": ケースまたは部材
"Raw materials left out, made up by mass": カットオフした原材料の質量比による補正
"Mass of the inputs counted": 計上した投入物の質量
"Making up by mass": 質量比による補正
"All raw-material lines, hauls included, are multiplied by the total input mass over the counted one, and the increase is a line of its own. The counted mass is what reaches the plant, film and cardboard included. The total adds all that is left out, on farms too.": 輸送を含む原材料調達段階の全項目に、総投入質量を計上済みの投入質量で割った比率を掛け、増加分を独立した項目として示します。計上済みの質量は、フィルムと段ボールを含む工場への納入量です。総投入質量には、農家の分も含めてカットオフした全量を加えます。
"Production": 生産段階
"Plants and their ingredients": 工場と使用原料
"Enter each plant's totals for this product for one year. Plants that share the steps of making it are one entry, with the hauls between them.": 工場ごとに、この製品の1年間の総量を入力してください。製造工程を分担する複数の工場は、工場間輸送とあわせて1件として入力します。
"The plant, from its bills and production records": 工場（請求書、生産記録）
"Are all the plants that make this product listed below?": この製品を生産するすべての工場を以下に入力していますか
"This product made at other plants": その他の工場でのこの製品の生産量
"Plants": 工場
"Plant": 工場
"This product made here": この工場でのこの製品の生産量
"This is more than the {chips} of chips that the plant made. Check both figures.": "この工場のポテトチップスの生産量（{chips}）を超えています。両方の数値を確認してください。"
"Chips made": ポテトチップスの生産量
"The mass of the chips alone.": 包装を除いた中身の質量です。
"What the plant makes on the side and sells, such as starch. Peel that is recycled or sold may be entered as waste instead.": でん粉など、副次的に生産して販売するものです。リサイクルまたは売却する皮は、廃棄物として入力してもかまいません。
"Vegetable oil and other ingredients": 植物油とその他の原料
"Enter a flavouring here if you know its ingredients, or have a factor for the whole of it.": 調味料の原料構成が分かる場合や、調味料全体の原単位がある場合は、ここに入力してください。
"Ingredient": 原料
"Flavourings by the PCR's recipes": PCRの代表配合による調味料
"For a flavouring whose own recipe cannot be traced. Give the shares of the main ingredients.": 実際の配合をたどれない調味料に使用します。主原料の構成比を入力してください。
"The annex lists the ingredients without their shares. The applicant gives those, and they add up to 100 %.": 附属書は原料のみを挙げ、構成比を示していません。構成比は申請者が入力し、合計を100 %とします。
"Flavouring": 調味料
"Recipe": 配合
"Salty flavour": 塩味
"Powder flavour": パウダー味
"Making the powder": パウダーの製造
"A factor for the powder maker's own process, per kilogram of flavouring.": パウダー製造工場の工程について、調味料1 kgあたりの原単位を指定します。
"Sum of the shares": 割合の合計
"Salt": 食塩
"Flavoured or chicken powder (mainly dextrin)": 調味パウダーまたはチキンパウダー（主原料はデキストリン）
"Monosodium glutamate": グルタミン酸ナトリウム
"Sugar": 砂糖
"Corn starch": コーンスターチ
"The shares add up to {all_shares}. They must make 100 %.": "割合の合計が{all_shares}です。100 %になるようにしてください。"
"Give a factor for making the powder, or say where that is counted.": パウダー製造の原単位を指定するか、どこで計上しているかを記入してください。
"Auxiliary materials": 副資材
"What the plant uses up other than ingredients and packaging, such as nitrogen gas and detergent.": 窒素ガスや洗剤など、原料と包装材以外に工場で消費するものです。
"Include waste packaging. What is sold or recycled counts nothing.": 廃包装材も含めてください。売却またはリサイクルするものは計上しません。
"Own waste burnt for power and heat": 発電・熱利用のために燃焼する自工場の廃棄物
"Do not enter it as waste too. Any fuel that helps it burn belongs with the fuels.": 廃棄物の欄に重ねて入力しないでください。助燃用の燃料は、燃料の欄に入力します。
"The burning counts in the proportion of the power and heat made, less the power sold, to all that is made.": 燃焼による排出量は、発生した電力と熱のうち、売電分を除いた割合で計上します。
"Waste burnt": 燃焼する廃棄物
"Power and heat made": 発生した電力と熱
"Power sold": 売電量
"Other emissions of the burning": 燃焼に伴うその他の排出
"A factor for its methane and nitrous oxide, if you have one.": メタンと一酸化二窒素の原単位があれば指定してください。
"Share used in the plant": 自家消費の割合
"More is sold than is made. Check both figures.": 売電量が発生量を超えています。両方の数値を確認してください。
"Hauls between plants": 工場間輸送
"Half-finished chips or materials that move between your plants.": 自社の工場間で輸送する半製品や資材です。
"Haul": 輸送
"Mass carried in the year": 年間の輸送質量
"Kind of input": 投入物の種類
"An ingredient or packaging": 原料または包装材
"An auxiliary material": 副資材
"Mass of a raw material left out": カットオフした原材料の質量（1件分）
"Estimate for a raw material left out": カットオフした原材料の推計排出量（1件分）
"Mass of an auxiliary material left out": カットオフした副資材の質量
"Estimate for an auxiliary material left out": カットオフした副資材の推計排出量
"The raw materials left out are {cut_off_share} of that stage's emissions. The limit is {cut_off_limit}, so enter some of them.": "カットオフした原材料は、原材料調達段階の排出量の{cut_off_share}です。上限は{cut_off_limit}のため、一部を計上してください。"
"The auxiliary materials left out are {production_cut_off_share} of the production stage's emissions. The limit is {cut_off_limit}, so enter some of them.": "カットオフした副資材は、生産段階の排出量の{production_cut_off_share}です。上限は{cut_off_limit}のため、一部を計上してください。"
"Auxiliary materials left out, made up by mass": カットオフした副資材の質量比による補正
"In production only auxiliary materials are cut off, and only their lines are made up by mass. Where none is counted there is nothing to scale, so the estimate itself counts.": 生産段階でカットオフできるのは副資材のみで、質量比による補正も副資材の項目だけに行います。計上した副資材がない場合は補正の対象がないため、推計排出量をそのまま計上します。
"Making up by the estimate": 推計排出量による補正
"Distribution and sales": 流通・販売段階
"Transport from plant to distribution depot": 工場から物流倉庫への輸送
"Transport from depot to wholesaler": 物流倉庫から卸倉庫への輸送
"Wholesale warehouse": 卸倉庫
"Your sales department, or the wholesalers": 自社の営業部門、または卸売業者
"Electricity of the warehouse": 倉庫の電力
"The data of all the warehouses": すべての倉庫の実測データ
"Warehouses' own data": 倉庫の実測データ
"Every warehouse must be listed. If that cannot be done, use the scenario.": すべての倉庫を入力する必要があります。難しい場合はシナリオを使用してください。
"Warehouses": 倉庫
"Warehouse": 倉庫
"Transport from wholesaler to store": 卸倉庫から店舗への輸送
"This haul is always 500 km by 2 t truck at 58 %, on regular routes too. Since 4.3.3.3.1 asks for data on all routes, the verifier may accept those in its place.": この輸送は、路線便の場合も含めて常に500 km、2トントラック、積載率58 %とします。4.3.3.3.1は全ルートのデータ収集を求めているため、検証員は代わりに実測データを認めることができます。
"The PCR sets the values for this haul. Say why your own data should replace them.": この輸送の値はPCRで定められています。独自のデータに置き換える理由を記入してください。
"Sale in stores": 店舗販売
"Your sales department, or the stores": 自社の営業部門、または店舗
"Emissions of the store": 店舗の排出量
"The stores' own data": 店舗の実測データ
"Stores' own data": 店舗の実測データ
"Are all the stores listed below?": すべての店舗を以下に入力していますか
"This product sold in other stores": その他の店舗でのこの製品の販売量
"Stores": 店舗
"Store": 店舗
"Disposal of the cardboard at the store": 店舗での段ボールの廃棄
"Cardboard that the stores sell or recycle counts nothing.": 店舗が売却またはリサイクルする段ボールは計上しません。
"What becomes of it": 処理の内訳
"Share of the cardboard": 段ボール全体に占める割合
"Cardboard rots in a landfill and gives off methane. Choose the factor for paper, if the set has one.": 段ボールは埋立地で分解し、メタンを発生します。原単位セットに紙の埋立の原単位があれば、それを選んでください。
"Use and maintenance": 使用・維持管理段階
"Chips are kept at room temperature and eaten as they are, so this stage is zero.": ポテトチップスは常温で保存し、そのまま食べるため、この段階の排出量はゼロです。
"Disposal and recycling": 廃棄・リサイクル段階
"Disposal of the film": フィルムの廃棄
"The whole package is thrown away at home. Recycling adds nothing and earns no credit.": 包装材は全量が家庭で廃棄されるものとします。リサイクルについては、排出量も控除も計上しません。
"The municipality, if you do not use the scenarios": 自治体（シナリオを使用しない場合）
"The facilities' own totals": 処理施設の実績値
"Package thrown away": 廃棄される包装材
"Fossil carbon in the package": 包装材中の化石由来炭素
"Biogenic carbon in the package": 包装材中の生物由来炭素
"Disposal facilities": 処理施設
"Enter the totals of all kinds of waste. The package takes the same shares.": すべての種類の廃棄物の総量を入力してください。包装材にも同じ割合を適用します。
"Waste received": 廃棄物の受入量
"Incinerated": 焼却量
"Landfilled, ash included": 埋立量（焼却灰を含む）
"More is incinerated or landfilled than is received. Check the figures.": 焼却量または埋立量が受入量を超えています。数値を確認してください。
"Raw materials left out, by emissions": カットオフした原材料の割合（排出量基準）
"The share is the estimate over the stage's counted emissions and the estimate together, before any making up by mass.": 割合は、推計排出量を、その段階の計上済み排出量と推計排出量の合計で割った値とし、質量比による補正の前に求めます。
"Auxiliary materials left out, by emissions": カットオフした副資材の割合（排出量基準）
"Footprint of the larger pack": 増量品のカーボンフットプリント
"Footprint per 100 g of chips": 内容量100 gあたりの排出量
"Footprint per inner pack": 個包装あたりの排出量
"Footprint of the contents": 中身の排出量
"The components are the contents, the film and the cardboard. Film and cardboard carry their making, their haul to the plant and their disposal. The contents carry all the rest.": 構成要素は、中身、フィルム、段ボールとします。フィルムと段ボールには製造、工場への輸送、廃棄を計上し、残りはすべて中身に計上します。
"Footprint of the film": フィルムの排出量
"Footprint of the cardboard": 段ボールの排出量
"Carbon footprint label": カーボンフットプリントラベル
"The label stands on the package. It may also stand at the point of sale, in brochures and online.": ラベルは包装上に表示します。店頭のPOP、パンフレット、インターネットにも表示できます。
"Larger pack of {product.promotion.larger_mass}, for a limited time: {promotion_footprint}, scaled by net mass.": "期間限定の増量品（{product.promotion.larger_mass}）：{promotion_footprint}（内容量の比で換算）"
"Footprint by process": プロセス別の排出量
"Contents {contents_footprint}, film {film_footprint}, cardboard {cardboard_footprint}.": "中身 {contents_footprint}、フィルム {film_footprint}、段ボール {cardboard_footprint}"
"{footprint_per_100_g} per 100 g of chips.": "内容量100 gあたり{footprint_per_100_g}"
"{footprint_per_inner_pack} for each of the {product.label.inner_packs} inner packs.": "個包装1袋あたり{footprint_per_inner_pack}（{product.label.inner_packs}袋入り）"
"{product.label.reduction} less than the {product.label.earlier_footprint} declared under {product.label.earlier_declaration}.": "{product.label.earlier_declaration}で宣言した{product.label.earlier_footprint}に比べて{product.label.reduction}削減しています。"
"The footprint is per sales unit, and covers the contents, the film and the cardboard.": 販売単位あたりで算定し、中身、フィルム、段ボールを対象とする。
"Only chips cut from whole domestic potatoes of contracted farmers are covered.": 契約農家の国産馬鈴薯をそのままスライスした製品のみを対象とする。
"Confirm from contracts and the specification that the potatoes are domestic, contracted and not ground.": 馬鈴薯が国産の契約栽培品であり、粉末にしていないことを、契約書と仕様書で確認する。
"Five stages count, from raw materials to disposal.": 原材料調達から廃棄までの5段階を対象とする。
"Confirm that no process, supplier, plant or input of this product is missing.": この製品のプロセス、サプライヤー、工場、投入物に漏れがないことを確認する。
"Cultivation counts seed, fertiliser, chemicals, water, materials, fuel, nitrous oxide and waste, over the harvest.": 栽培では、種芋、肥料、農薬、水、資材、燃料、一酸化二窒素、廃棄物を収穫量あたりで計上する。
"Storage counts energy, water and waste, over the potatoes shipped.": 貯蔵では、エネルギー、水、廃棄物を出荷量あたりで計上する。
"The haul of potatoes counts, by one of three methods.": 馬鈴薯の輸送は、3つの方法のいずれかで計上する。
"Farm inputs count their making and their transport, and farm waste its treatment.": 栽培への投入物は製造と輸送を、農家の廃棄物は処理を計上する。
"Oil and flavourings count their making and their transport.": 植物油と調味料は、製造と輸送を計上する。
"Film and cardboard count their making and their transport.": フィルムと段ボールは、製造と輸送を計上する。
"The amounts of potatoes carried, fuel used, oil, flavourings and packaging are primary data.": 馬鈴薯の輸送量、燃料使用量、植物油・調味料・包装材の投入量は一次データとする。
"Cultivation, storage and the making of inputs may be primary or secondary; tonne-kilometres may be a scenario.": 栽培、貯蔵、投入物の製造は一次データと二次データのどちらでもよく、改良トンキロ法にはシナリオを使用できる。
"Purchased fuel and power, and tonne-kilometres, take secondary factors.": 購入した燃料・電力とトンキロには、二次データの原単位を用いる。
"Confirm that farm figures match the farming records, and include work away from the field such as composting.": 農家の数値が営農記録と一致し、堆肥づくりなどほ場外の作業を含むことを確認する。
"Confirm that transport fuel and distances were measured as the energy conservation law's methods require.": 輸送の燃料と距離が、省エネ法の方法に従って測定されていることを確認する。
"A distance from navigation software names that software.": ナビゲーションソフトによる距離には、ソフトの名称を示す。
"Data are for the latest year, or come with a reason.": データは直近の1年間のものとし、それ以外の場合は理由を示す。
"Crops may use the year before, or several years after a very poor harvest.": 農作物には前年のデータを、著しい不作の場合は複数年の平均を使用できる。
"Confirm that data from another period are still accurate, and that any poor harvest is documented.": 別の期間のデータでも精度に問題がないこと、不作の場合はその根拠資料があることを確認する。
"Suppliers with data for half of the volume or more stand for the rest.": 調達量の半分以上についてデータがあれば、残りのサプライヤーを代表できる。
"A haul of potatoes that was not measured takes the scenario.": 実測していない馬鈴薯の輸送には、シナリオを適用する。
"Confirm that suppliers or plants go without data only because there are very many.": データのないサプライヤーや工場があるのは、その数が非常に多いためであることを確認する。
"Figures from Hokkaido may stand for all cultivation.": 北海道のデータで栽培全体を代表できる。
"Confirm each supplier's region, and that figures said to be from Hokkaido are from there.": 各サプライヤーの産地と、北海道のものとされたデータが実際に北海道のものであることを確認する。
"Outside Hokkaido, mulch film adds 36.42 kg per 10 a, over the yield or 3,000 kg.": 北海道以外では、10 aあたり36.42 kgのマルチシートを、単収または3,000 kgで割って加算する。
"Mulch is left out only where it is shown not to be used.": マルチシートを除外できるのは、不使用を示せる場合に限る。
"Power made on a site counts by its fuel.": 自家発電は、その燃料で計上する。
"Raw materials are allocated by a physical quantity; another basis needs a reason.": 原材料は物理量で配分し、他の基準による場合は理由を示す。
"One secondary factor for potatoes replaces all data on cultivation and storage.": 馬鈴薯の原単位（二次データ）を使う場合は、栽培と貯蔵のデータを一切使用しない。
"Fertiliser adds 3.02 kg CO2e of nitrous oxide for each kg of nitrogen.": 施肥による一酸化二窒素は、窒素1 kgあたり3.02 kg CO2eとする。
"Seed potatoes add a tenth of cultivation.": 種芋として、栽培の10分の1を加算する。
"Confirm that published averages for cultivation are those of the growing area, and that a potato factor covers storage.": 栽培の公表平均値が当該産地のものであること、馬鈴薯の原単位が貯蔵を含むことを確認する。
"A factor that the applicant brings needs evidence and the verifier's acceptance.": 申請者が用意する原単位には、根拠資料と検証員の承認が必要である。
"Confirm that each factor fits its material or process, biofuels and sewage included.": バイオ燃料や下水処理を含め、各原単位が対象の材料またはプロセスに適していることを確認する。
"Inputs may go 500 km by 10 t truck, and potatoes 2,000 km by 20 t truck, at 62 %.": 投入物は10トントラックで500 km、馬鈴薯は20トントラックで2,000 km、積載率62 %とすることができる。
"Confirm that a transport scenario is used only where primary data could not be had.": 輸送シナリオの使用が、一次データを収集できない場合に限られていることを確認する。
"Raw materials left out come to 5 % of the stage's emissions at most.": カットオフする原材料は、その段階の排出量の5 %以下とする。
"The rest of the raw materials are made up to the whole input mass.": 残りの原材料の排出量を、総投入質量に見合うよう補正する。
"Confirm that the estimates for inputs left out are sound, and that each is in the right stage.": カットオフした投入物の推計が妥当であり、それぞれ正しい段階に区分されていることを確認する。
"Recycled and reused inputs carry their collection and processing.": リサイクル材とリユース品には、回収と再生処理を含める。
"Production counts the plant's fuel, power, tap and industrial water, and waste; well water only by its pumping.": 生産では、工場の燃料、電力、上水、工業用水、廃棄物を計上し、井戸水は汲み上げのみを計上する。
"Waste that is sold or recycled counts nothing.": 売却またはリサイクルする廃棄物は計上しない。
"Confirm that waste entered as sold or recycled really is.": 売却またはリサイクルとして入力された廃棄物が、実際にそのとおりであることを確認する。
"Hauls between plants count, by one of three methods.": 工場間輸送は、3つの方法のいずれかで計上する。
"The plant's inputs, output and waste, and the mass carried between plants, are primary data.": 工場の投入量、生産量、廃棄物量と、工場間の輸送質量は一次データとする。
"Water and waste treatment may take a primary or a secondary factor.": 水と廃棄物処理の原単位は、一次データと二次データのどちらでもよい。
"A scenario between plants comes with its basis.": 工場間輸送のシナリオには、根拠を示す。
"Plants with data for 95 % of production or more stand for the rest.": 生産量の95 %以上についてデータがあれば、残りの工場を代表できる。
"A plant allocates by physical quantity or time. Value needs co-products and a reason.": 工場では物理量または時間で配分する。金額による配分には、共製品があることと理由が必要である。
"Plants are weighed by output alone, whatever their region.": 工場は地域を問わず、生産量のみで加重平均する。
"Waste burnt for power and heat counts net of power sold, without its biogenic CO2.": 発電・熱利用のための廃棄物の燃焼は、売電分と生物由来CO2を除いて計上する。
"Auxiliary materials left out come to 5 % of the stage's emissions at most.": カットオフする副資材は、その段階の排出量の5 %以下とする。
"The rest of the auxiliary materials are made up to their whole mass.": 残りの副資材の排出量を、副資材の総質量に見合うよう補正する。
"Distribution counts three hauls, one way, and the wholesale warehouse; not the plant's own holding area.": 流通では、3区間の片道輸送と卸倉庫を計上し、工場内の一時保管は計上しない。
"Sale counts the store's energy and its packaging waste.": 販売では、店舗のエネルギーと廃梱包材を計上する。
"The mass carried, the fuel used and the list price are primary data.": 輸送質量、燃料使用量、メーカー希望小売価格は一次データとする。
"Confirm the list price against the maker's price list.": メーカー希望小売価格を、メーカーの価格表で確認する。
"Tonne-kilometres, warehouses and stores may be primary or secondary.": トンキロ、倉庫、店舗は、一次データと二次データのどちらでもよい。
"Routes are weighed by volume. Those measured stand for the rest if they carry half or more.": 輸送ルートは輸送量で加重平均する。実測したルートが半分以上を占めれば、残りを代表できる。
"Stores are weighed by sales. Those measured stand for the rest if they sell half or more.": 店舗は販売量で加重平均する。実測した店舗が半分以上を占めれば、残りを代表できる。
"Hauls and stores allocate by a physical quantity, or else by sales value.": 輸送と店舗は物理量で配分し、それが難しい場合は販売額で配分する。
"Confirm that sales value is used only where the product's part cannot be measured.": 販売額による配分が、対象製品の分を測定できない場合に限られていることを確認する。
"A store may count 0.556 g CO2e for each yen of the list price.": 店舗販売は、メーカー希望小売価格1円あたり0.556 g CO2eとすることができる。
"Each of the three hauls has a scenario; the first differs on regular routes.": 3区間の輸送にはそれぞれシナリオがあり、最初の区間は路線便の場合に値が異なる。
"Confirm that the scenario for regular routes is used only for goods that travel on them.": 路線便のシナリオが、実際に路線便で輸送する製品にのみ使われていることを確認する。
"The haul to the store takes the set values.": 店舗への輸送には、所定の値を用いる。
"Unless all warehouses are measured, each yen of the list price takes 0.0000430 kWh.": すべての倉庫を実測しない場合は、メーカー希望小売価格1円あたり0.0000430 kWhとする。
"Use adds nothing.": 使用段階の排出量はない。
"Disposal counts the package's haul, incineration, fossil carbon and landfill.": 廃棄では、包装材の輸送、焼却、化石由来炭素、埋立を計上する。
"The whole package is thrown away, at the mass in its specification, with no data period.": 包装材は仕様書の質量で全量が廃棄されるものとし、データ収集期間は定めない。
"The haul and the shares by treatment may be measured or taken from scenarios.": 輸送と処理方法別の割合は、実測とシナリオのどちらでもよい。
"Incineration and landfill take secondary factors, at any number of facilities.": 焼却と埋立には、施設の数にかかわらず二次データの原単位を用いる。
"All fossil carbon that is burnt adds its CO2; biogenic carbon does not count.": 焼却される化石由来炭素は全量をCO2として計上し、生物由来炭素は計上しない。
"Confirm the package's mass and carbon content against its specification.": 包装材の質量と炭素含有率を、仕様書で確認する。
"Measured collection and treatment are allocated by mass among all waste.": 実測した収集と処理は、廃棄物全体の中で質量により配分する。
"Waste may go 50 km by 10 t truck at 62 %.": 廃棄物の輸送は、10トントラックで50 km、積載率62 %とすることができる。
"By the scenario, 92 % is incinerated and 14 % landfilled with the ash; recycling adds nothing.": シナリオでは92 %を焼却し、焼却灰を含めて14 %を埋め立てる。リサイクルは計上しない。
"The label gives the footprint of one sales unit.": ラベルには、1販売単位のカーボンフットプリントを表示する。
"Confirm that the label goes on the package, and that its form and size follow TS Q 0010.": ラベルが包装上に表示され、形式と大きさがTS Q 0010に従っていることを確認する。
"A short promotion with more content scales the footprint by net mass.": 短期間の増量品は、内容量の比で換算する。
"The promotion's figure is verified with the product that it is scaled from.": 増量品の値は、換算元の製品とあわせて検証する。
"Confirm that a promotion is short, keeps the product's name, and that scaling by mass suits its package.": 増量が短期間で商品名が変わらないこと、質量比による換算がその包装に照らして妥当であることを確認する。
"With approval, the label may add figures by process, component, inner pack or weight, and a reduction.": 承認を得て、プロセス別、構成要素別、個包装あたり、単位重量あたりの値や削減率をラベルに追加できる。
"Flavourings may follow two lists of ingredients, with the making of the powder.": 調味料は2種類の代表配合によることができ、パウダーの製造も計上する。
"Confirm that the recipe and its shares resemble the real flavouring.": 配合と構成比が、実際の調味料に近いことを確認する。
"Fuel that is measured, or worked out from fuel economy, counts its supply and combustion.": 燃料法または燃費法で求めた燃料は、供給と燃焼を計上する。
"Tonne-kilometres take the next lower load's factor, in Japan and abroad. An unknown load is 62 %.": 改良トンキロ法では、国内外とも直近下位の積載率の原単位を用いる。積載率が不明な場合は62 %とする。
"Scenarios within Japan go 50, 100, 500 or 1,000 km by 10 t truck.": 国内輸送のシナリオは、10トントラックで50、100、500または1,000 kmとする。
"Imports go by 20 t truck, by rail from 2,000 km, and by bulk carrier over the listed distances.": 輸入品は20トントラック（2,000 km以上は鉄道）と、所定の距離のばら積み船で輸送するものとする。
"Confirm an import's origin and distances, and that only a main raw material goes by ship within Japan.": 輸入品の原産国と距離、および国内を船舶で輸送するのが主原料のみであることを確認する。
"A Japanese factor used abroad needs a reason.": 日本の原単位を海外に適用する場合は、理由を示す。
"Fuels count supply and combustion; steam and electricity supply alone.": 燃料は供給と燃焼を、蒸気と電力は供給のみを計上する。
"Electricity bought abroad never takes Japan's factor.": 海外で購入する電力には、日本の原単位を使用しない。
"Water supply, crushing, incineration and landfill take the programme's factors.": 水の供給、破砕、焼却、埋立には、プログラムの原単位を用いる。
"Moulding counts once, and a material's transport counts apart from its factor.": 成形は1回だけ計上し、材料の輸送は原単位とは別に計上する。
"Confirm that the factors for film and cardboard cover their forming, once.": フィルムと段ボールの原単位に、成形加工が漏れも重複もなく含まれていることを確認する。
"Mass of the raw materials left out": カットオフした原材料の質量
"Estimate for the raw materials left out": カットオフした原材料の推計排出量
"Fuel is the distance divided by the fuel economy; the text's “multiplying” is a slip. A truck takes the next lower load in the table, and a load under the lowest has no factor. Hauls count one way.": 燃料使用量は距離を燃費で割って求めます。原文の「乗じる」は誤記とみなします。トラックには表の直近下位の積載率を適用し、最低値未満の積載率には原単位がありません。輸送は片道で計上します。
"The distance is from navigation software": 距離はナビゲーションソフトによる
"Name of the software": ソフトの名称
"Mass, volume and area are physical quantities. Time counts as one in the plant alone.": 質量、体積、面積を物理量とします。時間を同様に扱うのは工場のみです。
"The basis is a physical quantity": 配分基準が物理量である
"The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.": 直近の1年間とは、宣言日前の12か月以内に終了した52週または53週の期間とします。
"It is power from Japan's grid": 日本の系統電力である
"Japan's electricity factor may not be used abroad. Choose “Another, by its factor”, and the country's own.": 日本の電力の原単位は海外には使用できません。「その他（原単位を指定）」を選び、その国の原単位を指定してください。
"The PCR has no scenario for this haul, so it counts where the applicant gives one.": PCRにはこの輸送のシナリオがないため、申請者が入力した場合に計上します。
"A plant may allocate by sales value only where it sells co-products. Use mass or time.": 工場で販売額による配分ができるのは、共製品を販売する場合に限られます。質量または時間を使用してください。
"Share by mass": 質量構成比
"Sales units that this amount serves": この量で包装する販売単位の数
"For a case of twelve bags, enter the case's mass and 12.": 12袋入りのケースであれば、ケースの質量と「12」を入力してください。
"Extra used up in packing": 包装工程でのロス
"Offcuts and rejects, as a share of what is shipped. Enter their disposal with the plant's waste.": 端材や不良品の、出荷分に対する割合です。その廃棄は工場の廃棄物に入力してください。
"Part for one sales unit": 1販売単位あたりの割合
"Used for each unit shipped": 出荷分に対する使用量の比
"Mass in one sales unit": 1販売単位あたりの質量
"The load is the chips, their film and the cardboard. A route with no data may take the scenario.": 輸送する貨物は、中身、フィルム、段ボールです。データのないルートにはシナリオを適用できます。
"The carrier, or your shipping records": 運送事業者、または自社の出荷記録
"This product handled here": ここでのこの製品の取扱量
"Seed potatoes for each unit of harvest": 収穫量に対する種芋の比率
"Yield outside Hokkaido": 北海道以外の単収
"Limit on inputs left out": カットオフの上限
"Electricity of a wholesale warehouse": 卸倉庫の電力
"Distance from which freight abroad goes by rail": 海外の陸上輸送を鉄道とする距離の下限
"Nitrous oxide from fertiliser, per kg of nitrogen": 施肥に伴う一酸化二窒素（窒素1 kgあたり）
"Store sales at room temperature": 店舗販売（常温）
"Distances within Japan": 国内の輸送距離
"Certainly within a city or to the next one: 50 km": 市内または近隣市間に限られる輸送：50 km
"Certainly within a prefecture: 100 km": 県内に限られる輸送：100 km
"Possibly between prefectures: 500 km": 県間輸送の可能性がある輸送：500 km
"Anywhere in Japan: 1,000 km": 地域が限定されない輸送：1,000 km
"Distances by sea to Japan": 日本までの海上輸送距離
"Australia": オーストラリア
"Canada": カナダ
"United States": 米国
"South Korea": 韓国
"China": 中国
"India": インド
"Another country": その他の国
"Average loads and fuel use of trucks, in private and in business use": トラックの平均積載率と燃料使用原単位（自家用・営業用）
"This table only explains the scenarios' loads. A load that is unknown is 62 % for every truck, as D.3 says.": この表は、シナリオの積載率の根拠を示すものです。積載率が不明な場合は、D.3のとおり、どのトラックも62 %とします。
"Gasoline, light truck": ガソリン、軽貨物車
"Gasoline, under 2 t": ガソリン、2 t未満
"Gasoline, 2 t or more": ガソリン、2 t以上
"Light oil, under 1 t": 軽油、1 t未満
"Light oil, 1 t to under 2 t": 軽油、1 t以上2 t未満
"Light oil, 2 t to under 4 t": 軽油、2 t以上4 t未満
"Light oil, 4 t to under 6 t": 軽油、4 t以上6 t未満
"Light oil, 6 t to under 8 t": 軽油、6 t以上8 t未満
"Light oil, 8 t to under 10 t": 軽油、8 t以上10 t未満
"Light oil, 10 t to under 12 t": 軽油、10 t以上12 t未満
"Light oil, 12 t to under 17 t": 軽油、12 t以上17 t未満
"Scenario: 500 km, 10 t truck, 62 % loaded": シナリオ：500 km、10トントラック、積載率62 %
"Scenario: 2,000 km, 20 t truck, 62 % loaded": シナリオ：2,000 km、20トントラック、積載率62 %
"Scenario: imported by sea": シナリオ：海上輸送による輸入
"An import goes by land to the port and by bulk carrier to Japan. There it goes 500 km by 10 t truck, like any other input, or by bulk carrier if it is a main raw material. Trucks are 62 % loaded.": 輸入品は港まで陸上輸送し、ばら積み船で日本へ運ぶものとします。国内では他の投入物と同じく10トントラックで500 km、主原料の場合はばら積み船で輸送します。トラックの積載率は62 %です。
"Country of origin": 原産国
"Distance by sea": 海上輸送距離
"Add 500 km from the field to the processing plant": 栽培地から加工工場までの500 kmを加える
"For a processed crop, such as vegetable oil, whose factor leaves that haul out.": 植物油など農産物の加工品で、原単位にこの輸送が含まれていない場合に選びます。
"Distance from the maker to the port": 製造元から港までの距離
"Transport within Japan": 国内の輸送
"500 km by 10 t truck": 10トントラックで500 km
"By bulk carrier to the port nearest the plant (main raw materials only)": 工場の最寄り港までばら積み船（主原料のみ）
"Distance by sea within Japan": 国内の海上輸送距離
"From the field to the processing plant": 栽培地から加工工場まで
"From the maker to the port": 製造元から港まで
"By sea to Japan": 日本までの海上輸送
"By truck within Japan": 国内のトラック輸送
"By sea within Japan": 国内の海上輸送
"Scenario: a distance from Annex E, 10 t truck, 62 % loaded": シナリオ：附属書Eの距離、10トントラック、積載率62 %
"The PCR sets no scenario between plants. The distances of Annex E are offered, and the choice needs its basis.": PCRは工場間輸送のシナリオを定めていません。附属書Eの距離を選択できますが、その根拠が必要です。
"How far the goods go": 輸送の範囲
"Say why this distance covers the haul.": この距離が実際の輸送に対して妥当である理由を記入してください。
"Scenario, not on regular routes: 1,000 km, 10 t truck, 25 % loaded": シナリオ（路線便以外）：1,000 km、10トントラック、積載率25 %
"Scenario, on regular routes: 1,000 km, 10 t truck, 62 % loaded": シナリオ（路線便）：1,000 km、10トントラック、積載率62 %
"The two headings under item 4) slipped by one leg. Its 1,000 km are from the plant to the depot, and its 500 km from the depot to the wholesaler.": 4)の2つの見出しは1区間ずつずれているとみなします。1,000 kmは工場から物流倉庫まで、500 kmは物流倉庫から卸倉庫までの距離です。
"Scenario: 500 km, 2 t truck, 58 % loaded": シナリオ：500 km、2トントラック、積載率58 %
"Scenario: 0.0000430 kWh for each yen of the list price": シナリオ：メーカー希望小売価格1円あたり0.0000430 kWh
"Scenario: 0.556 g CO2e for each yen of the list price": シナリオ：メーカー希望小売価格1円あたり0.556 g CO2e
"Scenario: 50 km, 10 t truck, 62 % loaded": シナリオ：50 km、10トントラック、積載率62 %
"Scenario: 92 % incinerated, 14 % landfilled with the ash": シナリオ：焼却92 %、埋立14 %（焼却灰を含む）
"All of the package is carried and 92 % is incinerated. The landfill factor applies to 14 %, which includes ash.": 包装材は全量を輸送し、92 %を焼却します。埋立の原単位は、焼却灰を含む14 %に適用します。
"The PCR names no scenario for the haul of a store's waste. It may take the one for household waste.": PCRは店舗の廃棄物の輸送シナリオを定めていません。家庭の廃棄物のシナリオを使用できます。
"The net content printed on the bag.": 袋に表示されている内容量です。
"Choose the one factor if the farms cannot give you their records.": 農家から記録を入手できない場合は、「馬鈴薯の原単位（二次データ）」を選んでください。
"Answer yes if they wait in a storage facility, whose energy and losses then count.": 貯蔵施設で保管する場合は「はい」を選ぶと、そのエネルギーとロスが計上されます。
"Leave this blank to use the programme's factor for potatoes.": 空欄のままにすると、プログラムの馬鈴薯の原単位を使用します。
"Keep the PCR's assumption unless every farm has recorded its seed potatoes.": すべての農家に種芋の記録がある場合を除き、PCRの仮定のままにしてください。
"All that the facility took in during the period, from its intake records.": 入荷記録にある、期間中の施設全体の受入量です。
"From its shipping records, without those that spoiled or went to other uses.": 出荷記録から、腐敗したものや他の用途向けを除いて入力してください。
"What this supplier delivered in the period, from your purchase records.": 購買記録にある、期間中のこのサプライヤーの納入量です。
"Potatoes from elsewhere are taken to be grown under mulch film.": 北海道以外の馬鈴薯は、マルチシートを使って栽培したものとみなします。
"The plastic sheet that covers the ridges, which the farming diary shows.": 畝を覆うプラスチックのシートで、使用の有無は栽培日誌で確認できます。
"Before washing and peeling, from the plant's intake records.": 工場の入荷記録にある、洗浄・皮むき前の量です。
"Choose the one that is nearest to your flavouring.": 使用している調味料に最も近いものを選んでください。
"What the plant used in the period, from its purchase records.": 購買記録にある、期間中の工場での使用量です。
"From the boiler's or generator's log for the period.": 期間中のボイラーまたは発電設備の運転記録から入力してください。
"From the buyer's statements; enter 0 if there is none.": 売電の明細から入力し、ない場合は0としてください。
"From the shipping records between your plants.": 工場間の出荷記録から入力してください。
"An auxiliary material is used up in the plant and is no part of the product, such as detergent.": 副資材とは、洗剤のように工場で消費され、製品の一部にならないものです。
"Choose the scenario unless every warehouse has given you its energy bills.": すべての倉庫からエネルギーの請求書を入手している場合を除き、シナリオを選んでください。
"Choose the scenario unless the stores have given you their energy bills.": 店舗からエネルギーの請求書を入手していなければ、シナリオを選んでください。
"The part that is treated in this way, as the stores report; all rows together make 100 %.": 店舗の報告による、この方法で処理される割合で、全行の合計を100 %にしてください。
"Choose the scenario unless you have the municipality's own figures.": 自治体の実績値がなければ、シナリオを選んでください。
"The year's total, from the facility's or the municipality's report.": 施設または自治体の報告書にある年間の合計です。
"Answer yes if you looked it up in a route planner and did not measure it.": 実測ではなく経路検索で調べた場合は「はい」を選んでください。
"From the flavouring's specification, or its maker.": 調味料の仕様書またはメーカーへの確認によります。
"From the package's specification, or by weighing it.": 包装の仕様書または実測によります。
"From port to port, from a table of sailing distances.": 航海距離表による、港から港までの距離です。
"Leave this blank unless you know the true distance.": 実際の距離が分かる場合を除き、空欄のままにしてください。
"Choose the shortest that surely covers the haul.": 輸送距離を確実に含む区分のうち、最も短いものを選んでください。
"Left out before the gate": 出荷までの段階でカットオフした排出量
"Distance": 距離
"Median capacity": 最大積載量の中央値
"Load, private use": 積載率（自家用）
"Load, business use": 積載率（営業用）
"Fuel, private use": 燃料使用量（自家用）
"Fuel, business use": 燃料使用量（営業用）
"For one season. If it is not known, the PCR takes 3,000 kg per 10 a.": "1作あたりの値です。不明な場合、PCRは10 aあたり3,000 kgとします。"
"Where seasons are added up, whatever is counted per area and season counts once for each season. So the film and the yield are both those of one season.": "複数の作期を合計する場合、面積・作期あたりで計上するものは作期ごとに1回ずつ計上します。そのため、フィルムの量と単収はどちらも1作分とします。"
"This looks like the yield of several seasons together. Give that of one season, or say why it is so high.": "複数の作期を合計した単収のようです。1作あたりの単収を入力するか、高い理由を記入してください。"
"Peel and starch leave before frying. They share the potatoes and the plant's common burdens, but never the oil, seasoning and packaging. Mark any fuel or material that is used only after they leave.": "皮やでん粉はフライ工程の前に分離されます。馬鈴薯と工場の共通の負荷は配分しますが、油・調味料・包装は配分しません。分離後にのみ使う燃料や資材には、その旨を指定してください。"
"Potatoes from the suppliers listed": "記載した調達先からの馬鈴薯"
"These suppliers deliver {listed}, and the plants take in {taken_in}. Add the rest as a supplier that takes the scenario, or say why the two differ.": "これらの調達先の納入量は{listed}ですが、工場の受入量は{taken_in}です。残りをシナリオを使う調達先として追加するか、差がある理由を記入してください。"
