# The Japanese for this PCR, keyed by the English wording.
format: 1

"Non-glutinous rice (Japonica)": うるち米（ジャポニカ米）
"Milled rice, wash-free rice included, from the paddy to cooking and the disposal of its package.": 無洗米を含む精米について、水田での栽培から炊飯、包装の廃棄までを対象とします。
"This PCR expired in March 2012. It is encoded here from a provisional English translation.": このPCRは2012年3月に失効しています。ここでは英語の仮訳に基づいて定義しています。
"Japan's Carbon Footprint of Products pilot programme": カーボンフットプリント算定・表示試行事業
"{product.net_mass} of milled rice": "精米{product.net_mass}"
"Fuel is the distance divided by the fuel economy; the text's “multiplying” is a slip. A truck takes the next lower load in the table, and a load under the lowest has no factor. Hauls count one way.": 燃料使用量は輸送距離を燃費で割って求めます。原文の「乗じる」は誤記です。トラックには表のうち直近下位の積載率を適用し、最も低い積載率を下回る場合は原単位がありません。輸送は片道分を計上します。
"If you do not know it, the PCR takes 62 %.": 不明な場合、PCRでは62 %とします。
"The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.": 直近の1年間とは、宣言日の前12か月以内に終了した52週または53週の期間とします。
"It is for seed or organic fertiliser, from a sample of its producers": 種もみまたは有機質肥料について、生産者のサンプルから求めた値である
"Attach the table of the producers' groups, and say why the sample is not biased. For organic fertiliser, say too that each area has its own data.": 生産者の層別表を添付し、サンプルに偏りがない理由を記入してください。有機質肥料の場合は、地域ごとにデータがあることも示してください。
"The PCR has no scenario for carrying a site's waste, so that haul counts where the applicant gives one.": PCRにはサイトの廃棄物の輸送シナリオがないため、この輸送は申請者が入力した場合に計上します。
"Only what an outside operator takes away. Straw and husks that are ploughed in, used or sold are not waste.": 外部の業者に処理を委託するものだけが対象です。すき込み、自家利用、販売した稲わらやもみ殻は廃棄物に含めません。
"It is a fertiliser": 肥料である
"Fertiliser may never be left out. Enter it among the fertilisers.": 肥料はカットオフできません。肥料の欄に入力してください。
"The raw materials left out are {raw_material_cut_off_share} of the input mass, fertiliser aside. The limit is {cut_off_limit}, so enter some of them.": "除外した原材料は、肥料を除く投入質量の{raw_material_cut_off_share}です。上限は{cut_off_limit}のため、一部を算定に含めてください。"
"Your own product specification": 自社の製品仕様書
"The PCR names no global warming potentials. The default is the IPCC's second report (CH4 21, N2O 310), and a declaration may state a later one. Figures that the PCR gives in CO2e stay as given.": PCRは地球温暖化係数を指定していません。既定はIPCC第2次評価報告書（CH4 21、N2O 310）とし、宣言でそれ以降の報告書を指定することもできます。PCRがCO2eで示す数値はそのまま用います。
"Rice in one sales unit": 販売単位あたりの内容量
"For rice sold by weight, enter the weight that the label will speak of, such as 1 kg.": 量り売りの場合は、1 kgなど、ラベルの数値の基準とする質量を入力してください。
"Is it wash-free rice?": 無洗米ですか
"Is it sold in stores?": 店舗で販売しますか
"Answer no if it goes straight to consumers.": 消費者に直接届ける場合は「いいえ」を選んでください。
"Carbon content of the rice": 米の炭素含有率
"Only for passing the footprint on to buyers. It does not change the result.": 取引先にカーボンフットプリントを提供する場合にのみ使います。算定結果は変わりません。
"Show the package's part of the footprint": 包装の排出量を表示する
"Show the reduction from environment-friendly farming": 環境保全型農業による削減率を表示する
"The farming practice": 取組の内容
"One that the agriculture ministry promotes as environment-friendly.": 農林水産省が環境保全型農業として推進している取組です。
"The footprint without it, for the same declared unit": 取組を行わない場合のカーボンフットプリント（同じ算定単位あたり）
"Show the share of the rice whose farms gave primary data": 一次データを収集した農家の米の割合を表示する
"The package's part of the footprint": 包装の排出量
"Reduction from the farming practice": 取組による削減率
"The footprint is not below the one without this practice, so the label cannot show a reduction.": カーボンフットプリントが取組を行わない場合の値を下回っていないため、ラベルに削減率を表示できません。
"Say how you worked out the footprint without this practice.": 取組を行わない場合のカーボンフットプリントの算定方法を記入してください。
"The footprint is outside the usual band for rice, 0.5 to 5 kg CO2e per kg. Check the units of the largest lines.": カーボンフットプリントが米の通常の範囲（1 kgあたり0.5～5 kg CO2e）から外れています。排出量の大きい項目の単位を確認してください。
"Raw material acquisition": 原材料調達段階
"Rice cultivation": 稲の栽培
"Enter each farm's totals for one season. They are divided by its harvest, and weighed by what it supplies.": 農家ごとに1作期の総量を入力してください。総量は収穫量で割り、供給量で加重平均します。
"The farms or their cooperative, from farming diaries and purchase records": 農家または農協（栽培日誌、購入記録）
"Are all the farms that supply this product listed below?": この製品に米を供給するすべての農家を以下に入力していますか
"Are any figures from a local model case?": 地域のモデルケースの数値を使用していますか
"A standard case of cultivation that a cooperative or a local government publishes counts as primary data.": 農協や自治体が公表している標準的な栽培事例は、一次データとして扱えます。
"Name and publisher of the model case": モデルケースの名称と公表元
"Harvested rice for one declared unit": 算定単位あたりの収穫量
"Growing season of the data": データの対象作期
"The latest season, or the one before it, ended within the two years before the declaration. A period longer than 53 weeks is an average of the seasons before those, and ended within three years.": 直近の作期またはその前年の作期とは、宣言日の前2年以内に終了したものとします。53週を超える期間は、それより前の複数の作期の平均とみなし、3年以内に終了したものとします。
"Crop index of the two latest seasons, the higher": 直近2作期の作況指数のうち高いほう
"The agriculture ministry's index, where a normal year is 100.": 農林水産省が公表する指数で、平年を100とします。
"Several seasons may be averaged only where the crop index is 95 or lower. Use one season.": 複数の作期を平均できるのは、作況指数が95以下の場合に限られます。1作期のデータを使用してください。
"Farms": 農家
"Farm": 農家
"Supplied for this product": この製品向けの供給量
"The part of the harvest that went into this product.": 収穫量のうち、この製品に使われた量です。
"Area planted": 作付面積
"Harvest": 収穫量
"The whole harvest before drying, with what the household keeps.": 自家消費分を含む、乾燥前の全収穫量です。
"Straw and husks sold": 販売した稲わら・もみ殻
"They take no share of the emissions.": これらには排出量を配分しません。
"Farm's weight by supply": 供給量による農家の加重比率
"Nitrogen applied": 窒素施用量
"Methane from the paddy": 水田からのメタン
"Carbon that the soil stores is left out, and so is the CO2 from rotting straw.": 土壌への炭素貯留と、稲わらの分解によるCO2は対象外です。
"The national factor per area": 面積あたりの全国値
"The inventory's formula by region and water management": インベントリの地域別・水管理別の算定式
"Measured in the field": ほ場での実測
"Region and water management": 地域と水管理
"Carbon in straw and compost worked in": すき込んだ稲わらと堆肥の炭素量
"Paddy methane": 水田メタン
"Paddy methane, from the soil": 水田メタン（土壌由来）
"Paddy methane, from organic matter": 水田メタン（有機物由来）
"Nitrous oxide from fertiliser": 肥料からの一酸化二窒素
"The national inventory's factor, on the nitrogen applied": 窒素施用量に国のインベントリの排出係数を適用
"Fertiliser nitrous oxide": 肥料由来の一酸化二窒素
"Seed": 種もみ
"Seed that the farm grows itself needs no row, if its fuel and power are entered below.": 自家採種の種もみは、その燃料と電力を下に入力していれば入力不要です。
"Fertilisers": 肥料
"Straight, compound and organic fertilisers, compost and manure among them.": 単肥、複合肥料、有機質肥料（堆肥、きゅう肥を含む）です。
"Fertiliser": 肥料
"Nitrogen content": 窒素含有率
"The first of the three numbers on the bag.": 袋に表示された3つの数字のうち最初のものです。
"Work out its manufacture from the nutrients": 製造の排出量を成分量から算定する
"Phosphate content": りん酸含有率
"Potash content": 加里含有率
"Nitrogen in the fertiliser": 肥料中の窒素量
"It holds two nutrients or more": 2成分以上を含む
"Manufacture, nitrogen": 製造（窒素）
"Manufacture, phosphate": 製造（りん酸）
"Manufacture, potash": 製造（加里）
"With none of the three nutrients, its manufacture would count nothing. Choose a factor for it.": 3成分のいずれも含まないため、製造の排出量が計上されません。原単位を選んでください。
"The three nutrients together are more than 100 %.": 3成分の合計が100 %を超えています。
"Agricultural chemicals": 農薬
"Chemical": 農薬
"Cultivation and packing materials": 栽培用資材・包装資材
"Seedling trays, sheets, bags and the like. Leave out what lasts for years, and the packing of what you buy.": 育苗箱、シート、袋などです。複数年使用するものと、購入品の包装は除きます。
"Irrigation and well water need no row.": 農業用水と井戸水は入力不要です。
"The farm supplies more than it harvests. Check both figures.": 供給量が収穫量を超えています。両方の数値を確認してください。
"Farms outside the sample": サンプル以外の農家
"Transport from farm to dryer": 農家から乾燥調製施設への輸送
"This haul carries the dryer's input, the rice before drying.": この輸送の貨物は、乾燥調製施設への投入量（乾燥前の米）とします。
"The farms or the drying facility": 農家または乾燥調製施設
"Drying and preparation for shipping": 乾燥・出荷調製
"Enter each facility's totals for one year.": 施設ごとに1年間の総量を入力してください。
"The drying facility, from its bills and intake records": 乾燥調製施設（請求書、荷受記録）
"Are all the drying facilities listed below?": すべての乾燥調製施設を以下に入力していますか
"Dried rice for one declared unit": 算定単位あたりの調製後の玄米量
"Drying facilities": 乾燥調製施設
"Facility": 施設
"Rice taken in, before drying": 荷受量（乾燥前）
"On the same basis as the farms' harvest.": 農家の収穫量と同じ基準で入力してください。
"Husked rice shipped": 玄米の出荷量
"Husks sold": 販売したもみ殻
"Sacks and other packing": 米袋などの包装資材
"The PCR names no scenario for the dryer's sacks. They may use the 500 km one for other inputs.": PCRには乾燥調製施設の米袋の輸送シナリオがありません。その他の投入物の500 kmのシナリオを使用できるものとします。
"More comes out than goes in. Check both figures.": 産出量が投入量を超えています。両方の数値を確認してください。
"This is more than the site's whole output. Check both figures.": サイト全体の生産量を超えています。両方の数値を確認してください。
"Facilities outside the sample": サンプル以外の施設
"Transport from dryer to mill": 乾燥調製施設から精米工場への輸送
"This haul carries the mill's input of husked rice, without its sacks.": この輸送の貨物は、精米工場への玄米の投入量とし、米袋は含めません。
"The carrier, or your purchasing records": 運送事業者、または自社の購買記録
"The retail package": 販売用の包装
"The bag and all that is enclosed with it, for one sales unit. Its delivery and disposal follow from this.": 1販売単位あたりの袋と同梱物のすべてです。その輸送と廃棄もこの入力から算定します。
"The bag belongs to raw material acquisition, and the allocation to bran does not apply to it.": 袋は原材料調達段階に含め、ぬかへの配分は適用しません。
"Your packaging supplier, or the package's specification": 包装資材のサプライヤー、または包装の仕様書
"Mass of the package": 包装の質量
"Parts of the package": 包装の構成部材
"Part": 部材
"Production": 生産段階
"Milling": 精米
"Enter each mill's totals for one year.": 精米工場ごとに1年間の総量を入力してください。
"The mill, from its bills and production records": 精米工場（請求書、生産記録）
"Are all the mills that make this product listed below?": この製品を生産するすべての精米工場を以下に入力していますか
"This product made at other mills": その他の工場でのこの製品の生産量
"Milled rice in one declared unit": 算定単位あたりの精米量
"Mills": 精米工場
"Mill": 精米工場
"This product made here": この工場でのこの製品の生産量
"Husked rice taken in": 玄米の投入量
"Milled rice made": 精米の生産量
"Cracked rice and other co-products": 砕米などの共製品
"Milled rice's share, on another basis": 別の基準による精米への配分比率
"Leave this blank to use the PCR's allocation.": PCRの配分方法を使う場合は、空欄のままにしてください。
"Milled rice's share of the mill's products": 工場の産出物のうち精米への配分比率
"Co-products count by mass, and bran at 0.052 of its mass. The share applies to the husked rice with all that lies upstream, and to the mill's own burdens.": 共製品は質量で、ぬかは質量の0.052倍で評価します。この比率は、玄米とその上流のすべて、および精米工場自体の負荷に適用します。
"Share × weight": 配分比率×加重比率
"Other materials": その他の資材
"What the mill uses up, other than rice and the retail package.": 米と販売用の包装以外に、精米工場で消費するものです。
"Their manufacture and transport count in the production stage, where 4.2.4 weighs them.": これらの製造と輸送は、4.2.4がその排出量を比較している生産段階に計上します。
"Only what an outside operator takes away, the husked rice's sacks included. What is sold is not waste.": 外部の業者に処理を委託するものだけが対象で、玄米の米袋も含みます。有価で売却するものは廃棄物に含めません。
"It is husked rice or packaging": 玄米または包装資材である
"Husked rice and packaging may never be left out.": 玄米と包装資材はカットオフできません。
"More comes out than goes in. Check the figures.": 産出量が投入量を超えています。数値を確認してください。
"The inputs left out are {production_cut_off_share} of the production stage's emissions. The limit is {cut_off_limit}, so enter some of them.": "除外した投入物は、生産段階の排出量の{production_cut_off_share}です。上限は{cut_off_limit}のため、一部を算定に含めてください。"
"Distribution and sales": 流通・販売段階
"Materials for transport": 輸送用資材
"Cartons, outer bags and film that are thrown away on arrival.": 到着後に廃棄される段ボール箱、外袋、フィルムなどです。
"Your shipping department": 自社の出荷部門
"These may reach the mill by the 500 km scenario for its inputs.": 精米工場までの輸送には、工場への投入物の500 kmのシナリオを使用できるものとします。
"Sales units that this amount serves": この量で梱包できる販売単位の数
"Part for one sales unit": 1販売単位あたりの割合
"Its disposal at the store": 店舗での廃棄
"This disposal belongs to the sale in stores, so it is left out where there is no such sale.": この廃棄は店頭販売プロセスに含まれるため、店頭販売がない場合は対象外とします。
"Transport from mill to store or consumer": 精米工場から店舗または消費者への輸送
"The load is the rice, its package and the materials for transport. Warehousing on the way is left out.": 貨物は米、包装、輸送用資材です。途中の倉庫保管は対象外です。
"The carrier, or your shipping records": 運送事業者、または自社の出荷記録
"Sale in stores": 店頭販売
"Your sales department, or the stores": 自社の営業部門、または店舗
"Emissions of the store": 店舗の排出量
"The stores' own data": 店舗の実測データ
"Stores' own data": 店舗の実測データ
"Are all the stores listed below?": すべての店舗を以下に入力していますか
"This product sold in other stores": その他の店舗でのこの製品の販売量
"Stores": 店舗
"Store": 店舗
"This product sold here": この店舗でのこの製品の販売量
"Use and maintenance": 使用・維持管理段階
"Cooking follows the PCR's scenario, so there is nothing to enter. Keeping rice at home adds nothing.": 炊飯はPCRのシナリオに従うため、入力は不要です。家庭での保管による排出はありません。
"Cooking": 炊飯
"Rice cooker": 炊飯器
"Water for cooking": 炊飯用の水
"Water for washing": 洗米用の水
"Wastewater from washing": 洗米の排水
"Disposal and recycling": 廃棄・リサイクル段階
"Disposal of the package": 包装の廃棄
"The whole package is thrown away at home. Recycling adds nothing and earns no credit.": 包装はすべて家庭で廃棄されるものとします。リサイクルによる排出量も控除も計上しません。
"The municipality, if you do not use the scenarios": シナリオを使わない場合は自治体
"Your own data on the shares": 処理方法別の割合を入力
"Package thrown away": 包装の廃棄量
"Fossil carbon in the package": 包装中の化石由来炭素
"Biogenic carbon in the package": 包装中の生物由来炭素
"Milled rice's share of the mill's burdens": 精米工場の負荷のうち精米への配分比率
"Footprint per kg of rice": 米1 kgあたりのカーボンフットプリント
"Raw materials left out, by mass": 除外した原材料の割合（質量）
"The input mass is that of seed, chemicals, materials, sacks and the package, with what is left out. Fertiliser, fuel, water and the rice itself are outside it.": 投入質量は、種もみ、農薬、資材、米袋、包装に、除外した分を加えたものとします。肥料、燃料、水、米そのものは含めません。
"Production inputs left out, by emissions": 生産段階で除外した投入物の割合（排出量）
"The share is the estimate over the stage's counted emissions and the estimate together.": 割合は、推計値を、この段階で計上した排出量と推計値の合計で割って求めます。
"Carbon footprint label": カーボンフットプリントラベル
"Packaged rice carries the label on its package. It may also stand at the point of sale, in brochures and online, which is where it goes for rice sold by weight.": 包装して販売する米は、包装にラベルを表示します。店頭POP、パンフレット、インターネットにも表示でき、量り売りの場合はこれらに表示します。
"Primary data on rice cultivation were collected from {farms.period.start} to {farms.period.end}.": "稲の栽培に関する一次データの収集期間は、{farms.period.start}から{farms.period.end}までです。"
"The figure includes the emissions from cooking.": この数値には炊飯時の排出量が含まれます。
"A local model case of cultivation is used as primary data: {farms.model_case_name}.": "地域の栽培モデルケース（{farms.model_case_name}）を一次データとして使用しています。"
"{product.label.reduction} less than the {product.label.earlier_footprint} declared under {product.label.earlier_declaration}.": "{product.label.earlier_declaration}で宣言した{product.label.earlier_footprint}に比べて{product.label.reduction}削減しました。"
"{product.label.farming_reduction} less than the {product.label.conventional_footprint} without this environment-friendly practice: {product.label.farming_practice}.": "環境保全型農業の取組（{product.label.farming_practice}）により、取組を行わない場合の{product.label.conventional_footprint}に比べて{product.label.farming_reduction}削減しました。"
"Footprint by process": プロセス別の排出量
"The product's parts are the rice and its package. The package's part is its making, delivery to the mill and disposal.": 製品の構成要素は米と包装とします。包装の排出量は、その製造、精米工場への輸送、廃棄の合計です。
"The package accounts for {product.label.package_footprint} of the figure.": "この数値のうち、包装によるものは{product.label.package_footprint}です。"
"The ratio of primary data from production sites is the share of the rice that the measured farms supply.": 生産現場の一次データの収集比率とは、データを収集した農家が供給する米の割合とします。
"Farms that gave primary data supply {farms.coverage} of the rice.": "米の{farms.coverage}は、一次データを収集した農家が供給しています。"
"Value of bran against milled rice": 精米に対するぬかの価値
"Limit on inputs left out": カットオフの上限
"Electricity for cooking": 炊飯の電力
"Rice seed": 種もみ
"Store sales at room temperature": 店舗販売（常温）
"Paddies by region and water management": 地域別・水管理別の水田
"Hokkaido, drained in mid-season": 北海道、間断灌漑（中干しあり）
"Hokkaido, flooded throughout": 北海道、常時湛水
"Tohoku, drained in mid-season": 東北、間断灌漑（中干しあり）
"Tohoku, flooded throughout": 東北、常時湛水
"Hokuriku, drained in mid-season": 北陸、間断灌漑（中干しあり）
"Hokuriku, flooded throughout": 北陸、常時湛水
"Kanto, drained in mid-season": 関東、間断灌漑（中干しあり）
"Kanto, flooded throughout": 関東、常時湛水
"Tokai and Kinki, drained in mid-season": 東海・近畿、間断灌漑（中干しあり）
"Tokai and Kinki, flooded throughout": 東海・近畿、常時湛水
"Chugoku and Shikoku, drained in mid-season": 中国・四国、間断灌漑（中干しあり）
"Chugoku and Shikoku, flooded throughout": 中国・四国、常時湛水
"Kyushu and Okinawa, drained in mid-season": 九州・沖縄、間断灌漑（中干しあり）
"Kyushu and Okinawa, flooded throughout": 九州・沖縄、常時湛水
"Scenario: 500 km, 10 t truck, 62 % loaded": シナリオ：500 km、10トントラック、積載率62 %
"Scenario: 50 km, 2 t truck, 58 % loaded": シナリオ：50 km、2トントラック、積載率58 %
"Scenario: 1,000 km, 10 t truck, 62 % loaded": シナリオ：1,000 km、10トントラック、積載率62 %
"Scenario: 50 km, 10 t truck, 62 % loaded": シナリオ：50 km、10トントラック、積載率62 %
"Scenario: 0.556 g CO2e for each yen of the price": シナリオ：販売価格1円あたり0.556 g CO2e
"Retail price of one sales unit": 1販売単位の小売価格
"Scenario: 92 % incinerated, 14 % landfilled with the ash": シナリオ：焼却92 %、埋立14 %（焼却灰を含む）
"All of the package is carried and 92 % is incinerated. The landfill factor applies to 14 %, which includes ash.": 包装は全量を輸送し、92 %を焼却するものとします。埋立の原単位は、焼却灰を含む14 %に適用します。

# The clause map.
"The product takes in the rice, its package, anything enclosed and the packing used in distribution.": 製品には、米、包装、同梱物、流通時の中間包装を含める。
"Confirm that every part of the package, anything enclosed and all packing for distribution are entered.": 包装のすべての部材、同梱物、流通用の包装が入力されていることを確認する。
"The footprint is for one sales unit, or for a unit of weight where the rice is sold by weight.": 算定単位は販売単位とし、量り売りの場合は単位質量とする。
"Five stages count, from raw materials to the disposal of the package.": 原材料調達から包装の廃棄までの5段階を対象とする。
"Confirm that the farms' figures cover all work from preparing the land to threshing, and claim nothing for carbon stored in the soil.": 農家のデータがほ場の整備から脱穀までの全作業を含み、土壌への炭素貯留を計上していないことを確認する。
"Confirm that each input, waste or process entered as none does not exist.": 「なし」とされた投入物、廃棄物、プロセスが実際に存在しないことを確認する。
"Without a sale in stores, distribution is transport alone. Warehousing never counts.": 店頭販売がない場合、流通は輸送のみを対象とする。倉庫保管は計上しない。
"Waste that is sold or recycled adds nothing and earns no credit.": 売却またはリサイクルする廃棄物は、排出量も控除も計上しない。
"Confirm that the product is milled non-glutinous Japonica rice, ordinary or wash-free, and not cooked.": 製品がうるち米（ジャポニカ米）の精米または無洗米であり、米飯でないことを確認する。
"Confirm that the fertilisers include silica, compost and manure where used, each with its true nitrogen content.": けい酸質肥料、堆肥、きゅう肥を使用している場合は肥料に含まれ、それぞれの窒素含有率が正しいことを確認する。
"A farm's seed, fertiliser, chemicals, materials, tap water and energy count, with their making and delivery.": 農家の種もみ、肥料、農薬、資材、上水、エネルギーを、その製造と輸送を含めて計上する。
"A farm's totals are divided by its whole harvest. Straw and husks that are sold take no share.": 農家の総量は全収穫量で割る。販売する稲わらやもみ殻には配分しない。
"Irrigation water, well water and wastewater cleaned on the site count only through their energy.": 農業用水、井戸水、サイト内で処理する排水は、そのエネルギーのみを計上する。
"Confirm that assets used for several years, and the packing of purchased inputs, are left out.": 複数年使用する固定資産と、購入した投入物の包装が除かれていることを確認する。
"Confirm that the energy figures include pumping, and making the farm's own seed, compost and biomass fuel.": エネルギーの数値に、揚水と、自家製の種もみ、堆肥、バイオマス燃料の生産の分が含まれていることを確認する。
"Drying and preparation count their loss of mass, their energy and their sacks.": 乾燥・出荷調製では、歩留まり、エネルギー、米袋を計上する。
"The rice is carried twice: to the dryer, and on to the mill.": 米の輸送は、乾燥調製施設までと精米工場までの2区間を計上する。
"Waste handed to an outside operator counts its treatment. Residues ploughed in do not.": 外部に委託する廃棄物は処理を計上する。すき込んだ残さは計上しない。
"Making and delivering the retail package belong to raw material acquisition.": 販売用の包装の製造と輸送は、原材料調達段階に含める。
"Inputs, outputs, waste, area and the amounts carried are primary data.": 投入量、産出量、廃棄物量、面積、輸送量は一次データとする。
"A haul's fuel use and fuel economy are primary data.": 輸送の燃料使用量と燃費は一次データとする。
"CO2 from burning biomass stays outside the footprint.": バイオマスの燃焼によるCO2は、カーボンフットプリントに含めない。
"Confirm that a fuel which the factor set lacks, such as a biofuel, has a sound factor for its supply and use.": バイオ燃料など原単位セットにない燃料に、供給と使用を含む妥当な原単位が使われていることを確認する。
"Field emissions, distances, loads and the factors for inputs and waste may be primary or secondary.": ほ場からの排出、輸送距離、積載率、投入物と廃棄物の原単位は、一次データでも二次データでもよい。
"Purchased fuel and power take secondary factors.": 購入する燃料と電力には、二次データの原単位を用いる。
"Figures are site totals, or are added up by operation and then compared with the site's total.": データはサイトの総量とするか、作業単位で積み上げてサイトの総量と照合する。
"Confirm the figures against diaries, bills and meters. Offices may be included where they cannot be measured apart.": 数値を日誌、請求書、計量器の記録と照合する。事務所の分は、分けて計測できない場合は含めてよい。
"Confirm that any model case is declared, and is published for that area by a cooperative or a local government.": モデルケースを使用している場合は申告されており、農協または自治体がその地域について公表したものであることを確認する。
"Cultivation data are from the latest season or the one before. Earlier seasons are averaged only after harvests with an index of 95 or lower.": 栽培のデータは直近またはその前年の作期のものとする。それ以前の作期の平均は、作況指数が95以下の場合に限る。
"Confirm that cultivation data, and any for seed or organic fertiliser, cover a whole season, the latest that could be had in time. Confirm any crop index given.": 栽培のデータと、種もみや有機質肥料のデータが、収集可能な最新の作期全体を対象としていることを確認する。作況指数の記載があれば、それも確認する。
"Other data cover the latest year, or come with a reason.": その他のデータは直近の1年間のものとし、そうでない場合は理由を示す。
"A sample of farms or dryers stands for the rest if it mirrors their groups, or is shown in another way to represent them.": 農家や乾燥調製施設のサンプルは、層の構成に比例しているか、他の方法で代表性が示された場合に、残りを代表できる。
"Confirm that any table of groups holds all suppliers, and that they are too many to measure every one.": 層別表がある場合、すべてのサプライヤーを含んでおり、全数の調査が困難なほど多いことを確認する。
"Several suppliers are averaged by the amount that each supplies.": 複数のサプライヤーは、供給量で加重平均する。
"Suppliers' own factors cover half of the purchases or more. For seed and organic fertiliser an unbiased sample serves.": サプライヤー固有の原単位は、調達量の50 %以上を対象とする。種もみと有機質肥料は、偏りのないサンプルでよい。
"Allocation is by mass. Any other basis needs a reason.": 配分は質量による。他の基準には理由が必要である。
"Data on farms and organic fertiliser stand in only for suppliers in the same area.": 農家と有機質肥料のデータによる代用は、同じ地域のサプライヤーに限る。
"Power generated on a site counts through the fuel that made it.": 自家発電の電力は、発電に使用した燃料で計上する。
"Paddy methane and fertiliser nitrous oxide are measured, or follow the national inventory's method.": 水田のメタンと肥料の一酸化二窒素は、実測するか、国のインベントリの方法で算定する。
"Confirm that the method for field emissions fits the paddies, and that any measurement covers the whole area and season.": ほ場からの排出の算定方法が対象の水田に適しており、実測の場合は全面積と作期全体を対象としていることを確認する。
"Seed may take 0.403 kg CO2e per kg.": 種もみには0.403 kg CO2e/kgを適用できる。
"A factor that the applicant brings needs evidence and a reason.": 申請者が用意する原単位には、根拠資料と理由が必要である。
"Confirm that each factor fits what it is used for, and that the evidence bears out the applicant's own factors.": 各原単位が用途に適しており、独自原単位が根拠資料で裏付けられていることを確認する。
"Without own data, inputs and husked rice go 500 km by 10 t truck, and the harvest 50 km by 2 t truck.": 一次データがない場合、投入物と玄米は10トントラックで500 km、収穫した米は2トントラックで50 km輸送するものとする。
"Raw materials up to 5 % of the input mass may be left out, but never fertiliser.": 原材料は投入質量の5 %までカットオフできる。ただし肥料はカットオフできない。
"Confirm that everything left out is listed, with a fair mass and estimate.": 除外したものがすべて記載され、質量と推計値が妥当であることを確認する。
"A recycled or reused input carries its collection and processing.": リサイクル材やリユース品には、回収と再生処理の負荷を含める。
"Milling counts its yield, energy, water, other materials, wastewater and waste.": 精米では、歩留まり、エネルギー、用水、その他の資材、排水、廃棄物を計上する。
"Confirm that the mill's figures run from intake to packing, with any wash-free processing.": 精米工場のデータが、無洗米加工を含め、荷受けから包装までを対象としていることを確認する。
"The mill's inputs, outputs, waste and wastewater are primary data.": 精米工場の投入量、産出量、廃棄物量、排水量は一次データとする。
"Factors for water, sewage and waste may be primary or secondary.": 用水、下水、廃棄物の原単位は、一次データでも二次データでもよい。
"The mill's data cover the latest year, or come with a reason.": 精米工場のデータは直近の1年間のものとし、そうでない場合は理由を示す。
"All mills give data, or named main mills that make half of the output or more.": すべての精米工場、または生産量の50 %以上を占める主要な工場（名称を明示）のデータを収集する。
"Co-products share by mass, and bran by value, at 0.052 of milled rice.": 共製品は質量で配分し、ぬかは精米の0.052倍の経済価値で配分する。
"Any other allocation in the mill needs a reason.": 精米工場で他の配分方法を用いる場合は、理由が必要である。
"Mills and waste treatment need no correction for region or season.": 精米工場と廃棄物処理では、地域差と季節変動を考慮しない。
"Inputs up to 5 % of the production stage's emissions may be left out, but never husked rice or packaging.": 投入物は生産段階の排出量の5 %までカットオフできる。ただし玄米と包装資材はカットオフできない。
"Distribution counts the haul, the materials for transport and their disposal, and the store's energy.": 流通では、輸送、輸送用資材とその廃棄、店舗のエネルギーを計上する。
"The amount carried, and the materials for transport used and thrown away, are primary data.": 輸送量と、輸送用資材の使用量および廃棄量は一次データとする。
"Distances, loads and the stores' emissions may be primary or secondary.": 輸送距離、積載率、店舗の排出量は、一次データでも二次データでもよい。
"Confirm that distances are measured or come from navigation software.": 輸送距離が実測値またはナビゲーションソフトによる値であることを確認する。
"Data on routes and stores cover the latest year, or come with a reason.": 輸送ルートと店舗のデータは直近の1年間のものとし、そうでない場合は理由を示す。
"Routes are averaged by the amount carried, and stores by the amount sold.": 輸送ルートは輸送量で、店舗は販売量で加重平均する。
"Measured routes or stores stand for the rest only if they cover half of the amount or more.": 実測した輸送ルートや店舗は、全体の50 %以上を占める場合に限り、残りを代表できる。
"Hauls and stores are allocated by mass or by sales value. Any other basis needs a reason.": 輸送と店舗は、質量または販売額で配分する。他の基準には理由が必要である。
"Confirm that sales value is used only where this product's part cannot be measured apart.": 販売額による配分が、対象製品の分だけを計測できない場合に限られていることを確認する。
"Without own data, the store adds 0.556 g CO2e for each yen of the price.": 一次データがない場合、店舗の排出量は販売価格1円あたり0.556 g CO2eとする。
"Confirm the retail price, or the answer that the rice is not sold in stores.": 小売価格、または店舗で販売しないという回答が正しいことを確認する。
"Without own data, the product goes 1,000 km by 10 t truck.": 一次データがない場合、製品は10トントラックで1,000 km輸送するものとする。
"Without own data, a store's packing waste goes 50 km by 10 t truck.": 一次データがない場合、店舗の廃包装材は10トントラックで50 km輸送するものとする。
"Confirm that transport scenarios stand only where primary data could not be had.": 輸送シナリオの使用が、一次データを収集できない場合に限られていることを確認する。
"The rice in one sales unit is primary data.": 販売単位あたりの精米量は一次データとする。
"Cooking always follows the scenario: 0.62 kWh and 1.3 L of water for each kg.": 炊飯は常にシナリオに従い、1 kgあたり電力0.62 kWh、水1.3 Lとする。
"Washing takes 10 L for each kg, which goes to the sewer. Wash-free rice takes none.": 洗米は1 kgあたり10 Lの水を使い、同量を排水する。無洗米は0とする。
"Keeping rice at home adds nothing, and nothing in this stage is cut off.": 家庭での保管は計上せず、この段階ではカットオフを行わない。
"The package's haul, incineration and landfill count, the last two by secondary factors.": 包装の輸送、焼却、埋立を計上する。焼却と埋立には二次データの原単位を用いる。
"The whole package, at its specified mass, is thrown away at home.": 包装は、仕様上の質量の全量が家庭で廃棄されるものとする。
"All fossil carbon that is burnt is added as CO2. Biogenic CO2 is not.": 焼却される化石由来炭素はすべてCO2として加算する。生物由来CO2は加算しない。
"Confirm the package's mass and carbon content against its specification and chemical composition.": 包装の質量と炭素含有率を、仕様書および化学組成と照合する。
"Own data on the waste's haul and treatment cover the latest year, or come with a reason.": 廃棄物の輸送と処理の独自データは直近の1年間のものとし、そうでない場合は理由を示す。
"Own data on mixed waste are allocated by mass.": 他の廃棄物を含む独自データは、質量で配分する。
"Confirm that own disposal data are totals over all routes and facilities, and that fuel for a facility's own power is not missed.": 廃棄の独自データがすべてのルートと施設の合計であり、施設の自家発電用の燃料に漏れがないことを確認する。
"Without own data, household waste goes 50 km by 10 t truck.": 一次データがない場合、家庭の廃棄物は10トントラックで50 km輸送するものとする。
"Without own data, 92 % is incinerated and 14 % landfilled, ash included. The recycled 5 % adds nothing.": 一次データがない場合、焼却92 %、埋立14 %（焼却灰を含む）とする。リサイクルされる5 %は計上しない。
"Confirm that the label's form and size follow the programme's rules, and that packaged rice carries it on the package.": ラベルの様式と大きさがプログラムの規定に従い、包装して販売する米では包装に表示されることを確認する。
"The label gives the period of the cultivation data.": ラベルに、栽培データの収集期間を表示する。
"The label says so where a model case served as primary data.": モデルケースを一次データとした場合は、その旨をラベルに表示する。
"The label says that cooking is included.": 炊飯を含むことをラベルに表示する。
"With the panel's approval, the label may show a reduction over time, or one from environment-friendly farming.": 検証パネルの承認があれば、経年の削減や環境保全型農業による削減をラベルに表示できる。
"With the panel's approval, the label may show figures by process or part, and the share of primary data.": 検証パネルの承認があれば、プロセス別・構成要素別の数値と一次データの比率をラベルに表示できる。
"Confirm that any reduction compares the same or a similar product of the same operator, area or group, or rests on farming that the ministry promotes.": 削減の表示が、同じ事業者、地域またはグループの同一・類似製品との比較であるか、農林水産省が推進する農法によるものであることを確認する。
"A haul's fuel is recorded, or follows from distance and fuel economy. Its supply and combustion count.": 輸送の燃料は、記録によるか、輸送距離と燃費から求め、供給と燃焼を計上する。
"Tonne-kilometres take the vehicle's factor, for a truck at the next lower load. An unknown load is 62 %.": トンキロには輸送手段別の原単位を用い、トラックは直近下位の積載率による。積載率が不明な場合は62 %とする。
"A Japanese factor used abroad needs a reason, except for tonne-kilometres by truck or rail.": 国内の原単位を海外に適用する場合は理由が必要である。ただしトラックと鉄道のトンキロ原単位は除く。
"A fuel counts its supply and combustion. Electricity and steam count their supply alone.": 燃料は供給と燃焼を計上し、電力と蒸気は供給のみを計上する。
"Water, sewage, crushing, incineration and landfill each take their own factor.": 用水、下水、破砕、焼却、埋立には、それぞれの原単位を用いる。
"A plastic's moulding counts once.": プラスチックの成形は、漏れも重複もなく計上する。
"Confirm that forming, of paper as well as plastic, is neither missing nor counted twice.": 紙とプラスチックの成形加工に、計上漏れや二重計上がないことを確認する。
"A material's factor holds no transport, so its haul is entered apart.": 材料の原単位は輸送を含まないため、輸送は別に入力する。
"Answer yes if the figure averages only some of the producers.": 一部の生産者の平均値である場合は「はい」を選んでください。
"Wash-free rice needs no rinsing, so less water counts in cooking.": 無洗米はとぎ洗いが不要なため、炊飯時に計上する水が少なくなります。
"Work it out with a copy of this declaration that has the usual practice.": この宣言をコピーし、慣行栽培の条件にして算定してください。
"As on its cover; the label prints it.": 資料の表紙のとおりに入力してください。ラベルに記載されます。
"Flooded paddies give off methane; choose the national factor if you have no field data.": 湛水した水田からはメタンが発生します。ほ場のデータがなければ「面積あたりの全国値」を選んでください。
"The farming diary shows whether the paddy was drained in mid-season.": 中干しの有無は栽培日誌で確認できます。
"Fertiliser nitrogen gives off this gas; choose the inventory's factor unless it was measured.": 肥料の窒素から発生するガスで、実測していなければインベントリの係数を選んでください。
"Answer yes if no factor fits this fertiliser and you know the three numbers on its bag.": 合う原単位がなく、袋に記載された3成分の値が分かる場合は「はい」を選んでください。
"The second of the three numbers on the bag.": 袋に記載された3つの数値のうち2番目です。
"The third of the three numbers on the bag.": 袋に記載された3つの数値のうち3番目です。
"All that the facility shipped in the period, from its shipping records.": 出荷記録にある、期間中の施設全体の出荷量です。
"For one sales unit, from the package's specification or by weighing it.": 包装の仕様書または実測による、1販売単位あたりの質量です。
"All that the mill took in during the period, from its intake records.": 入荷記録にある、期間中の精米工場全体の受入量です。
"All that the mill made from that husked rice, from its production records.": 生産記録にある、その玄米から生産した精米の全量です。
"For a carton of four bags, enter the carton's mass and 4.": 4袋入りの段ボール箱なら、箱の質量と4を入力してください。
"Choose the scenario unless the stores have given you their energy bills.": 店舗からエネルギーの請求書を入手していなければ、シナリオを選んでください。
"Choose the scenario unless you have the municipality's own figures.": 自治体の実績値がなければ、シナリオを選んでください。
"What a consumer usually pays in the store.": 消費者が店頭で通常支払う価格です。
"Methane by area": 面積あたりのメタン
"Methane by organic input": 有機物投入量あたりのメタン
"All the paddies that gave the harvest, from the farming diary or the field register. Give one season's area.": "その収穫を得たすべての水田の面積を、栽培日誌やほ場台帳から入力してください。1作分の面積とします。"
"The mass worked into the soil in one season times its carbon content, which an extension office can tell you.": "1作あたりのすき込み量に炭素含有率を掛けた値です。炭素含有率は普及指導センターで確認できます。"
"Seasons counted": "計上する作期の数"
"Usual yield of one season": "1作あたりの標準的な単収"
"Seasons added up in the farms' figures": "農家の数値に合計されている作期の数"
"Enter 3 if each figure is the sum of three seasons, and 1 if it is their average.": "各数値が3作の合計なら3、平均なら1と入力してください。"
"Where seasons are added up, whatever is counted per area and season counts once for each season. Until this is answered, the number is estimated from the dates and the yield.": "複数の作期を合計する場合、面積・作期あたりで計上するものは作期ごとに1回ずつ計上します。回答があるまでは、期間と単収から作期の数を推定します。"
"Length in years": "期間の年数"
"Seasons within the period": "期間内の作期の数"
"Seasons that the dates and the yield suggest": "期間と単収から推定した作期の数"
"Area over all the seasons": "延べ作付面積"
"Yield of one season": "1作あたりの単収"
"This is {season_yield} in each season, and {usual_yield} is usual. Check the number of seasons added up, and that the area is one season's, or say why.": "1作あたり{season_yield}になりますが、標準は{usual_yield}です。合計した作期の数と、面積が1作分であることを確認するか、理由を記入してください。"
"This is {season_yield}, and {usual_yield} is usual for one crop. If a paddy gave two crops in the period, count its area twice. Otherwise check both figures, or say why.": "収量が{season_yield}になりますが、1作の標準は{usual_yield}です。期間中に二期作を行った水田は、面積を2回分数えてください。そうでなければ面積と収穫量を確認するか、理由を記入してください。"
"Only what is sold, from the mill's sales records; enter 0 if there is none.": "販売した分だけを、精米工場の販売記録から入力してください。なければ0とします。"
"Where seasons are added up, the paddy's methane counts once for each.": "複数の作期を合計する場合、水田のメタンは作期ごとに計上します。"
"Bran made": ぬかの生産量
"Methane over the season": 作期中のメタン発生量
"Nitrous oxide over the season": 作期中の一酸化二窒素発生量
"The total for the whole area planted, from the measurement report. If you add up several seasons, add up this too.": "作付面積全体の総量を測定報告書から入力してください。複数の作期を合計する場合は、この値も合計します。"
