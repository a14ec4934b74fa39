format: 1
"Wood and wood materials": 木材・木質材料
"Lumber, heat-treated and pressure-treated wood, glued laminated timber, plywood, laminated veneer lumber, particleboard and fibreboard, as final or intermediate goods.": 製材、熱処理木材、加圧式保存処理木材、集成材、合板、単板積層材、パーティクルボード、繊維板を、最終財または中間財として対象とします。
"This PCR expired in March 2012. It is encoded here from a provisional English translation.": このPCRは2012年3月に失効しています。ここでは英語の仮訳に基づいて定義しています。
"Japan's Carbon Footprint of Products pilot programme": カーボンフットプリント算定・表示試行事業
"{product.volume} ({product.category})": "{product.category} {product.volume}"
"Your own product specification": 自社の製品仕様書
"Kind of product": 製品の種類
"How it is sold": 販売形態
"Intermediate goods are counted up to your gate. Final goods add delivery, use and disposal.": 中間財は出荷までを算定します。最終財では流通、使用、廃棄が加わります。
"Final goods, used as they are": 最終財（そのまま使用される）
"Intermediate goods, made into another product": 中間財（他の製品に加工される）
"What one sales unit is": 販売単位の内容
"For example, a bundle of 20 posts or one sheet.": 例：柱20本の束、板1枚。
"Volume of one sales unit": 1販売単位の材積
"Declare the footprint for": 算定単位
"One cubic metre": 1 m³
"One sales unit": 1販売単位
"Pieces in one sales unit": 1販売単位の入り数
"Give this if the label goes on a bundle or pack. The figure for one piece is then published too.": ラベルを束や梱包に表示する場合に入力します。1点あたりの値も公開されます。
"Oven-dry wood in one cubic metre": 1 m³中の木材の全乾質量
"The wood alone, with no water, glue or preservative. It gives the stored carbon and does not change the footprint.": 水分、接着剤、保存薬剤を除いた木材のみの質量です。炭素貯蔵量の算定に使い、カーボンフットプリントには影響しません。
"The carbon in glue and coatings, as a share of the product's mass. Your adhesive supplier can tell you. Plain wood has none.": 接着剤や塗料に含まれる炭素の、製品質量に対する割合です。接着剤のサプライヤーに確認できます。無垢材には含まれません。
"Volume of the declared unit": 算定単位の材積
"Mass of the declared unit": 算定単位の質量
"Flow chart": フロー図
"Nearest chart in the PCR": PCRの中で最も近いフロー図
"Attach the flow chart of your product.": 製品のフロー図を添付してください。
"Show the carbon stored in the wood": 木材の炭素貯蔵量を表示する
"Show the emissions of use and disposal": 使用時と廃棄時の排出量を表示する
"Show the footprint per year of service": 耐用年数1年あたりの排出量を表示する
"The figure per year divides the whole life cycle, so it is offered for final goods only.": 1年あたりの値はライフサイクル全体の排出量を割ったものなので、最終財に限って表示できます。
"Use and service life": 用途と耐用年数
"Is the treatment of class K3 or higher?": 保存処理の性能区分はK3以上ですか
"Service life": 耐用年数
"To show the stored carbon, give the oven-dry wood in one cubic metre.": 炭素貯蔵量を表示するには、1 m³中の木材の全乾質量を入力してください。
"The PCR's service lives hold for class K3 or higher. Give a life from your own evidence.": PCRの耐用年数はK3以上の場合のものです。独自の根拠資料に基づく耐用年数を入力してください。
"The panel verifies every service life. Say why {life} fits this product and its use.": 耐用年数は必ず検証パネルが検証します。{life}がこの製品と用途に妥当である理由を記入してください。
"Information Disclosure Sheet": 情報開示シート
"A sheet that passes the footprint on to your buyers. What you enter here is printed on it.": カーボンフットプリントを取引先に伝えるためのシートです。ここに入力した内容が記載されます。
"Product specifications": 製品仕様
"Company name": 会社名
"Department": 部署
"Address": 住所
"Phone number": 電話番号
"Remarks": 備考
"The oven-dry wood weighs more than the product, at {density}. Check both figures.": 木材の全乾質量が製品の密度（{density}）を上回っています。両方の数値を確認してください。
"The carbon in glue is fossil unless shown otherwise, and counts for the share that is incinerated.": 接着剤の炭素は、別段の根拠がない限り化石由来とし、焼却される分を計上します。
"The product is made with adhesive. Give its fossil carbon, or say why it has none.": この製品には接着剤が使われています。化石由来炭素の含有率を入力するか、含まない理由を記入してください。
"The inputs left out are {cut_off_share} of the footprint. The limit is {cut_off_limit}, so enter some of them.": カットオフした投入物は排出量の{cut_off_share}です。上限は{cut_off_limit}なので、一部を算定に含めてください。
"The footprint is outside the usual band for wood, 10 to 2,000 kg CO2e per m³. Check the units of the largest lines.": 排出量が木材の通常の範囲（1 m³あたり10～2,000 kg CO2e）を外れています。排出量の大きい項目の単位を確認してください。
"Raw material acquisition": 原材料調達段階
"Logs and other raw materials are entered under production, at the site that uses them. They are counted here.": 丸太などの原材料は、生産段階の、それを使用するサイトで入力します。排出量はこの段階に計上されます。
"Production": 生産段階
"Making the product": 製品の製造
"Enter each site's totals for one year. Leave out buildings, machines, saw blades, belts and lubricants, and offices too where they are metered apart.": サイトごとに1年間の合計を入力してください。建物、機械、のこ刃、ベルト、潤滑油は含めません。事務所も、別に計量していれば除きます。
"The mill, from its bills and its purchase and production records": 工場（請求書、仕入記録、生産記録）
"Steps": 工程
"A sawmill has one step. If the wood is then treated or glued, add a step for each, in the order that the wood passes through them.": 製材のみなら工程は1つです。その後に処理や接着を行う場合は、木材が通る順に工程を追加してください。
"Step": 工程
"What this step makes": この工程でつくるもの
"Steps from here to the end": この工程以降の工程数
"It is the first step": 最初の工程である
"It makes the declared product": 宣言する製品をつくる工程である
"This step's output for one declared unit": 算定単位あたりのこの工程の生産量
"Wood from the step before for one declared unit": 算定単位あたりの前工程からの受入量
"It makes lumber": 製材の工程である
"Lumber's share from this step on": この工程以降の製材への配分比率
"Lumber's share of the sawmill's burdens": 製材所の負荷の製材への配分比率
"What this step makes. Chips and sawdust go under by-products.": この工程でつくるものの量です。チップやおが粉は副産物に入力します。
"Wood taken in from the step before": 前工程からの木材の受入量
"Share with the by-products by": 副産物との配分基準
"The PCR asks for sales value where lumber is sawn, and for volume or mass elsewhere.": PCRでは、製材の工程は販売額、それ以外は材積または質量によります。
"Sales value": 販売額
"Volume": 材積
"Average selling price of the output": 生産物の平均販売単価
"Mass of the output": 生産物の質量
"Share after by-products": 副産物への配分後の比率
"The share applies to the logs, their transport and the sawmill, with any steps before it, and not to later steps. Chips and sawdust take the rest; their own footprint is outside this PCR.": この比率は、丸太、その輸送、製材所、およびそれ以前の工程に適用し、後の工程には適用しません。残りはチップやおが粉が負担しますが、それら自体の算定はこのPCRの対象外です。
"Share × weight": 配分比率×加重
"Transport from the step before": 前工程からの輸送
"None: both steps are on one site": なし（両工程が同じサイトにある）
"In production the scenarios are for packing and waste. A haul between sites may use one with a reason.": 生産段階のシナリオは梱包材と廃棄物のためのものです。サイト間輸送には、理由があれば使用できます。
"The PCR asks for your own data on transport between sites. Say why you have none.": PCRはサイト間輸送に一次データを求めています。データがない理由を記入してください。
"Logs": 丸太
"One row for each supplier, or group of suppliers with the same species and transport.": サプライヤーごと、または樹種と輸送が同じサプライヤーのまとまりごとに1行入力します。
"Supply of logs": 丸太の調達
"The mass is needed": 質量が必要である
"Forestry and harvesting": 育林・伐採
"Bought wood and wood materials": 購入する木材・木質材料
"Lumber, lamina, veneer or boards that others made. Wood from your own step before needs no row.": 他社が製造した製材、ラミナ、単板、ボードです。自社の前工程からの木材は入力不要です。
"Supply of wood": 木材の調達
"Unused thinnings, wood residues and waste wood": 未利用間伐材・残材・廃材
"These carry only their transport, and any processing that follows their preparation for recycling.": これらには、輸送と、リサイクル準備より後の処理のみを計上します。
"Supply of recovered wood": 未利用材・再生材の調達
"Adhesives, preservatives and other raw materials": 接着剤・保存薬剤・その他の原材料
"By-products": 副産物
"Chips, sawdust and shavings that you sell as products. They take a share of the emissions. Once you add one, your own output's price or mass is asked for above.": 製品として販売するチップ、おが粉、かんな屑です。排出量の一部が配分されます。行を追加すると、上に主製品の単価または質量の入力欄が表示されます。
"By-product": 副産物
"Average selling price": 平均販売単価
"By-product's share": 副産物への配分比率
"Enter the logs, bought wood or recovered wood that this site uses.": このサイトで使用する丸太、購入木材、または未利用材・再生材を入力してください。
"Enter the preservative that this site uses, or say why there is none.": このサイトで使用する保存薬剤を入力するか、使用しない理由を記入してください。
"Enter the adhesive that this site uses, or say why there is none.": このサイトで使用する接着剤を入力するか、使用しない理由を記入してください。
"More wood comes out than goes in. Check the figures, or say why.": 木材の生産量が投入量を上回っています。数値を確認するか、理由を記入してください。
"The steps must end with the product that you declare: {product.category}.": 最後の工程は、宣言する製品（{product.category}）をつくる工程にしてください。
"Packing": 梱包
"Bands, film, pallets and bearers that leave with the product. Their delivery follows from this.": 製品とともに出荷される結束バンド、フィルム、パレット、りん木です。その配送はこの入力から算定されます。
"Packing belongs to production. It is carried with the product, and its disposal is outside the stages of 11-1.": 梱包材は生産段階に含めます。製品とともに輸送されますが、その廃棄は11-1の範囲外です。
"Your shipping department": 自社の出荷部門
"Packing for one declared unit": 算定単位あたりの梱包材
"Packing materials": 梱包材
"Preparation for shipping": 出荷準備
"Do sorting, packing and loading use energy that is not in the steps' figures?": 仕分け、梱包、積込みで、各工程の数値に含まれていないエネルギーを使いますか
"Sites that prepare for shipping": 出荷準備を行うサイト
"Distribution": 流通段階
"The sale itself is left out.": 販売プロセスは対象外です。
"Transport to the place of use": 使用場所までの輸送
"The load is the product and its packing. A route by way of a precut plant includes both hauls.": 積荷は製品と梱包材です。プレカット工場を経由するルートには、その前後の輸送を含めます。
"The carrier, or your shipping records": 運送事業者、または自社の出荷記録
"Precut": プレカット
"Cutting and jointing of members on their way to the building site.": 建築現場に届く前に行う、部材の切断や継手・仕口の加工です。
"The precut plant": プレカット工場
"Is the product precut?": 製品はプレカットされますか
"It is not precut": プレカットされない
"Yes, with a factor per cubic metre": される（1 m³あたりの原単位で算定）
"Yes, with the plant's own data": される（工場のデータで算定）
"Precut plants": プレカット工場
"The output is the volume of wood that a plant processed.": 生産量には、工場が加工した木材の材積を入力します。
"Use and maintenance": 使用・維持管理段階
"Wood needs no energy in use, and maintenance is left out, so there is nothing to enter.": 木材は使用時にエネルギーを必要とせず、維持管理は対象外のため、入力する項目はありません。
"Disposal and recycling": 廃棄・リサイクル段階
"Disposal of the wood": 木材の廃棄
"This follows the PCR's scenario. Recycling earns no credit.": PCRのシナリオに従います。リサイクルによる控除はありません。
"All the wood is carried 50 km and crushed, and 3.57 % is incinerated. The recycled rest counts no further, and none goes to landfill. Separation counts where the applicant has a factor for it.": 木材は全量を50 km輸送して破砕し、3.57 %を焼却します。リサイクルされる残りはそれ以降を計上せず、埋立はありません。分別は、申請者がその原単位を持つ場合に計上します。
"Factor for separating the wood from other waste": 他の廃棄物から木材を分別する際の原単位
"Leave this blank unless you have one.": 原単位がなければ空欄のままにしてください。
"Mass incinerated": 焼却量
"Separation": 分別
"Carbon stored in the wood": 木材の炭素貯蔵量
"It is never subtracted from the footprint.": カーボンフットプリントから差し引くことはありません。
"Stored carbon, as CO2": 炭素貯蔵量（CO2換算）
"Footprint per year of service": 耐用年数1年あたりの排出量
"Footprint per sales unit": 1販売単位あたりの排出量
"Footprint per piece": 1点あたりの排出量
"Emissions of disposal": 廃棄時の排出量
"Inputs left out, by emissions": カットオフした投入物の割合（排出量基準）
"The share is the estimate over the counted emissions and the estimate together. For intermediate goods the life cycle is their two stages.": 割合は、推計値を、計上した排出量と推計値の合計で割ったものです。中間財では、対象の2段階をライフサイクルとします。
"Carbon footprint label": カーボンフットプリントラベル
"Final goods carry the label on the product itself, or on the bundle or pack where the product cannot be seen. The figure for each product must then also be published on the programme's site, and on your own site or in your brochures or reports.": 最終財では製品本体に表示します。製品が外から見えない場合は束や梱包に表示できますが、その際は製品ごとの値をプログラムのウェブサイトと、自社のウェブサイト、パンフレット、報告書などでも公開する必要があります。
"Intermediate goods": 中間財
"One sales unit ({product.sales_unit}, {product.sales_volume}): {footprint_per_sales_unit}.": 1販売単位（{product.sales_unit}、{product.sales_volume}）あたり：{footprint_per_sales_unit}
"One piece: {footprint_per_piece}.": 1点あたり：{footprint_per_piece}
"The wood stores {stored_carbon}, equal to {stored_co2}. This is not subtracted from the footprint.": この木材の炭素貯蔵量は{stored_carbon}（{stored_co2}相当）です。カーボンフットプリントからは差し引いていません。
"Over a service life of {product.label.life}: {footprint_per_year}.": 耐用年数{product.label.life}の場合：{footprint_per_year}
"The PCR knows one way of use and one of disposal, so the figures for each way are these two.": PCRの使用方法と廃棄方法はそれぞれ1通りなので、方法別の排出量はこの2つの値です。
"Use adds no emissions. Disposal, by crushing for recycling with a small part incinerated, adds {disposal_footprint}.": 使用時の排出はありません。廃棄時（リサイクルのための破砕と一部の焼却）の排出量は{disposal_footprint}です。
"{product.label.reduction} less than the {product.label.earlier_footprint} declared under {product.label.earlier_declaration}.": "{product.label.earlier_declaration}で宣言した{product.label.earlier_footprint}に比べて{product.label.reduction}削減しました。"
"Footprint by process": プロセス別の排出量
"It goes to the buyers of intermediate goods, who use the figure in their own footprints.": 中間財の購入者に渡します。購入者はこの値を自社のカーボンフットプリントの算定に使います。
"{product.sheet.specifications}": "{product.sheet.specifications}"
"{product.sheet.company}": "{product.sheet.company}"
"{product.sheet.department}": "{product.sheet.department}"
"{product.sheet.address}": "{product.sheet.address}"
"{product.sheet.phone}": "{product.sheet.phone}"
"Footprint by stage": 段階別の排出量
"The figure includes the packing.": この値には梱包材を含みます。
"The figure includes no packing.": この値には梱包材を含みません。
"Raw material acquisition and production are included. Distribution, use and disposal are not.": 原材料調達段階と生産段階を含みます。流通、使用、廃棄の各段階は含みません。
"The inputs left out (cut-off) are estimated at {cut_off_share} of the emissions.": カットオフした投入物は、排出量の{cut_off_share}と推計されます。
"{product.sheet.remarks}": "{product.sheet.remarks}"
"Estimated emissions of the inputs left out": カットオフした投入物の推計排出量
"The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.": 直近1年間とは、宣言前の12か月以内に終了した52週または53週の期間とします。
"Differences between regions of Japan are ignored. A Japanese factor that is used abroad still needs a reason.": 国内の地域差は考慮しません。日本の原単位を海外に適用する場合は理由が必要です。
"Mass, volume and area are the physical quantities that need no reason.": 理由を要しない物理量は、質量、体積、面積とします。
"A last resort. First try a scenario, data for something similar, or an estimate.": 最後の手段です。まずシナリオ、類似データ、推計データを検討してください。
"Say why no scenario, similar data or estimate can be used for this input, and how you sized it.": この投入物にシナリオ、類似データ、推計データを使えない理由と、規模の見積り方法を記入してください。
"Offcuts, bark, rejects and other waste that leave the site. Wood burnt for heat on the site is a fuel.": サイトから搬出する端材、樹皮、不良品などの廃棄物です。サイト内で熱源として燃やす木材は燃料に入力します。
"Waste that is recycled counts up to and including its preparation, even where it is sold.": リサイクルされる廃棄物は、売却する場合でもリサイクル準備までを計上します。
"The scenario for wood applies": 木材のシナリオを適用する
"Some of it is incinerated": 焼却される分がある
"A truck takes the nearest load in the table, and a tie takes the lower one. Hauls count one way.": トラックは表の中で最も近い積載率を用い、等距離の場合は低いほうを用います。輸送は片道分を計上します。
"Use the fuel where you can get it, failing that the fuel economy, and tonne-kilometres last.": 可能であれば燃料法、困難なら燃費法、それも困難なら改良トンキロ法を使ってください。
"As driven, or from navigation software.": 実走行距離、またはナビゲーションソフトによる距離です。
"Class of truck": トラックの区分
"Your own truck, not a carrier's": 自家用トラックである（営業用ではない）
"Leave this blank if you do not know it, and the PCR's average is used.": 不明な場合は空欄にすると、PCRの平均値が使われます。
"From the forest by": 伐採地からの輸送手段
"Log trailer": 原木運搬トレーラー
"Towed raft": いかだの曳航
"From the forest": 伐採地からの輸送
"By rail to the port": 港までの鉄道輸送
"Distance by sea": 海上輸送距離
"From the port of export to the port in Japan, from a table of sailing distances or the programme's reference data.": 輸出港から日本の港までの距離です。航海距離表またはプログラムの参考データによります。
"By sea": 海上輸送
"From the port in Japan": 日本の港からの輸送
"The import scenarios end at the Japanese port. The haul from there is added, by a domestic scenario or own data.": 輸入のシナリオは日本の港までです。そこからの輸送は、国内のシナリオまたは一次データで加算します。
"Species and forest": 樹種と産地
"Leave this blank to use the PCR's table. Where the table has no figure, weigh the wood and divide by its volume.": 空欄にするとPCRの表の値が使われます。表に値がない場合は、木材の質量を量って材積で割ってください。
"Density in Annex D": 附属書Dの密度
"The PCR's table gives {printed_density}. Say how you measured your figure, and why it suits better.": PCRの表の値は{printed_density}です。入力値の測定方法と、そのほうが適切である理由を記入してください。
"The PCR prints {printed_density} here, which may belong to the next or previous species. Consider weighing the wood.": PCRの記載は{printed_density}ですが、前後の樹種の値である可能性があります。質量の実測を検討してください。
"Amount used in the year": 年間使用量
"Suppliers with no transport data take the average of those measured for the same raw material at the same site. Hauls by scenario or secondary data are no part of that average, and do not count towards the 50 %.": 輸送データのないサプライヤーには、同じサイトの同じ原材料で実測したサプライヤーの平均値を用います。シナリオや二次データによる輸送は、この平均にも50 %の判定にも算入しません。
"No data: take the measured suppliers' average": データなし（実測したサプライヤーの平均値を用いる）
"Amount with transport data": 輸送データのある量
"Amount that takes the average": 平均値を用いる量
"All that was bought": 調達量の合計
"All with transport data": 輸送データのある量の合計
"All that takes the average": 平均値を用いる量の合計
"Making up for suppliers with no data": データのないサプライヤーの分の補正
"No supplier of this raw material has transport data, so there is no average. Add data, or choose a scenario.": この原材料には輸送データのあるサプライヤーがなく、平均値を求められません。データを追加するか、シナリオを選んでください。
"Suppliers with transport data deliver {coverage} of this raw material, and the PCR's threshold is {supplier_threshold}. Add data for more, or choose a scenario.": 輸送データのあるサプライヤーはこの原材料の{coverage}で、PCRの基準は{supplier_threshold}です。データを追加するか、シナリオを選んでください。
"Supplier": サプライヤー
"What it is": 区分
"Unused thinnings and treetops": 未利用間伐材・梢端材
"Wood residues, such as offcuts, chips and sawdust": 残材（端材、チップ、おが粉など）
"Waste wood, from demolition or pruning": 廃材（解体材、剪定枝など）
"Its mass as delivered, water included.": 水分を含む、納入時の質量です。
"Processing before it reaches you": 受入れ前の処理
"Only what is done after it was made ready for recycling, such as cleaning or drying. Leave this blank if there is none.": 洗浄や乾燥など、リサイクル準備より後に行われる処理のみが対象です。なければ空欄にしてください。
"Processing after preparation": リサイクル準備後の処理
"Adhesive, or a raw material for it": 接着剤またはその原料
"Preservative, or a raw material for it": 保存薬剤またはその原料
"Another raw material": その他の原材料
"It is an adhesive": 接着剤である
"It is a preservative": 保存薬剤である
"Volume of product that this amount packs": この量で梱包する製品の材積
"A year's output, one bundle, or 1 m³.": 年間生産量、1束、1 m³のいずれでもかまいません。
"Part for one declared unit": 算定単位あたりの割合
"Supplied for this product": この製品向けの供給量
"Leave this blank if it is the whole output.": 生産量の全量であれば空欄にしてください。
"Output in the year": 年間生産量
"The site supplies more than it makes. Check both figures.": サイトの供給量が生産量を上回っています。両方の数値を確認してください。
"Are all the sites that do this listed below, contractors included?": 委託先を含め、この作業を行うすべてのサイトを以下に入力していますか
"Output of the other sites": その他のサイトの生産量
"Sites": サイト
"The clause names only adding up by machine hour or lot. A site's yearly totals pass with a reason.": この条項が挙げるのは、機器の稼働時間別・ロット別の積上げのみです。サイトの年間合計は、理由があれば認めます。
"The PCR asks for figures added up by machine hour or lot. Say why the site's totals serve as well, for example because it makes nothing else.": PCRは機器の稼働時間別・ロット別の積上げを求めています。他の製品をつくっていないなど、サイトの合計で代えられる理由を記入してください。
"Limit on inputs left out": カットオフの上限
"Least share of a raw material with transport data": 輸送データが必要な調達量の最低割合
"Least share of production with data of its own": 一次データが必要な生産量の最低割合
"Share of crushed wood that is incinerated": 破砕した木材の焼却率
"Carbon in oven-dry wood": 全乾木材の炭素含有率
"Kinds of product": 製品の種類
"Annex D's air-dried density serves lumber, lamina and glued laminated timber, and also lumber that is treated with heat or preservative. Preservative adds no mass. Boards are weighed.": 附属書Dの気乾密度は、製材、ラミナ、集成材のほか、熱処理や保存処理をした製材にも用います。保存薬剤による質量の増加は見込みません。ボード類は質量を実測します。
"Lumber": 製材
"Heat-treated wood": 熱処理木材
"Pressure-treated wood": 加圧式保存処理木材
"Glued laminated timber": 集成材
"Plywood": 合板
"Laminated veneer lumber": 単板積層材
"Particleboard": パーティクルボード
"Fibreboard": 繊維板
"Flow charts of Annex A": 附属書Aのフロー図
"Chart 1: lumber": 図1：製材
"Chart 2: heat-treated wood": 図2：熱処理木材
"Chart 3: pressure-treated wood": 図3：加圧式保存処理木材
"Chart 4: glued laminated timber": 図4：集成材
"Chart 5: plywood and laminated veneer lumber": 図5：合板・単板積層材
"Chart 6: particleboard and fibreboard": 図6：パーティクルボード・繊維板
"Loads to use where the true one is unknown": 積載率が不明な場合の設定値
"The 49 % and 62 % printed for 4,000 kg hold for the larger classes too, whose cells are empty. A 20 t truck takes the largest class.": 4,000 kgの区分に記載された49 %と62 %は、欄が空白のそれより大きい区分にも適用します。20トントラックには最大の区分を用います。
"Gasoline, light truck": ガソリン、軽貨物車
"Gasoline, up to 1,999 kg": ガソリン、1,999 kg以下
"Gasoline, 2,000 kg or more": ガソリン、2,000 kg以上
"Light oil, up to 999 kg": 軽油、999 kg以下
"Light oil, 1,000 to 1,999 kg": 軽油、1,000～1,999 kg
"Light oil, 2,000 to 3,999 kg": 軽油、2,000～3,999 kg
"Light oil, 4,000 to 5,999 kg": 軽油、4,000～5,999 kg
"Light oil, 6,000 to 7,999 kg": 軽油、6,000～7,999 kg
"Light oil, 8,000 to 9,999 kg": 軽油、8,000～9,999 kg
"Light oil, 10,000 to 11,999 kg": 軽油、10,000～11,999 kg
"Light oil, 12,000 to 16,999 kg": 軽油、12,000～16,999 kg
"Densities by species and forest": 樹種・産地別の密度
"The annex also describes the sample trees. Those columns play no part in a footprint and are left out.": 附属書には供試木の性状も記載されていますが、算定には使わないため省いています。
"Logs take the green density and sawn wood the air-dried one, from the row for the species and forest. Where that is unknown, or the species is absent, the wood is weighed. Some air-dried values look shifted by a row: they differ from the same species' other rows and equal a neighbouring species'. They are kept as printed, and marked as doubtful.": 樹種と産地が該当する行から、丸太には生材密度、製材品には気乾密度を用います。値が不明な場合や樹種がない場合は質量を実測します。気乾密度の一部は、同じ樹種の他の行と異なり隣の樹種と一致するため、行がずれているように見えます。これらは記載どおりとし、疑義がある旨を示します。
"Japanese yew, Nagano": イチイ（長野県）
"Sakhalin fir, Hokkaido": トドマツ（北海道）
"Larch, Nagano": カラマツ（長野県）
"White wood, Hokkaido": ホワイトウッド（北海道）
"Japanese red pine, Iwate": アカマツ（岩手県）
"Japanese red pine, Ibaraki": アカマツ（茨城県）
"Japanese red pine, Hiroshima": アカマツ（広島県）
"Japanese black pine, Miyazaki": クロマツ（宮崎県）
"Japanese cedar, Akita": スギ（秋田県）
"Japanese cedar, Shizuoka": スギ（静岡県）
"Japanese cedar, Miyazaki": スギ（宮崎県）
"Japanese cypress, Nagano": ヒノキ（長野県）
"Japanese evergreen oak, Miyazaki": アカガシ（宮崎県）
"Japanese oak, Hokkaido (Shintoku)": ミズナラ（北海道新得町）
"Japanese oak, Hokkaido (Chitose)": ミズナラ（北海道千歳市）
"Japanese oak, Aomori": ミズナラ（青森県）
"Japanese oak, Gifu": ミズナラ（岐阜県）
"Zelkova, Gunma": ケヤキ（群馬県）
"Japanese ash, Hokkaido": ヤチダモ（北海道）
"Beech, Hokkaido": ブナ（北海道）
"Beech, Aomori": ブナ（青森県）
"Beech, Gifu": ブナ（岐阜県）
"Beech, Tottori": ブナ（鳥取県）
"Japanese Judas tree, Gunma": カツラ（群馬県）
"Japanese Judas tree, Hokkaido": カツラ（北海道）
"Magnolia, Hokkaido": ホオノキ（北海道）
"Painted maple, Hokkaido": イタヤカエデ（北海道）
"Japanese linden, Hokkaido": シナノキ（北海道）
"Another species, or a board": その他の樹種、またはボード類
"Recycled or sold, counted up to its preparation": リサイクルまたは売却（リサイクル準備までを計上）
"Scenario for wood: all crushed, then 3.57 % incinerated": 木材のシナリオ：全量を破砕し、3.57 %を焼却
"Service life of pressure-treated wood": 加圧式保存処理木材の耐用年数
"Exteriors and civil engineering: 10 years": 外構材・土木用材：10年
"Structural members: 30 years": 構造材：30年
"Another life, from your own evidence": その他（独自の根拠資料による）
"Scenario: within a city or to the next, 50 km": シナリオ：市内または近隣市間、50 km
"By 10 t truck, 62 % loaded.": 10トントラック、積載率62 %。
"Scenario: within a prefecture, 100 km": シナリオ：県内、100 km
"Scenario: between prefectures, 500 km": シナリオ：県間、500 km
"Scenario: to customers anywhere in Japan, 1,000 km": シナリオ：全国の需要先まで、1,000 km
"Scenario: imported unsawn, 500 km to the port and then by sea": シナリオ：原木で輸入、港まで500 kmと海上輸送
"Scenario: sawn abroad, 100 km to the mill, 400 km by rail and then by sea": シナリオ：海外で製材、製材所まで100 km、鉄道400 kmと海上輸送
"The haul from the forest to a mill abroad carries logs. Where their mass is not known, the lumber's own mass is used.": 伐採地から海外の製材所までは丸太を輸送します。その質量が不明な場合は製材の質量を用います。
"Mass of the logs sawn for this lumber": この製材に使われた丸太の質量
"Leave this blank to use the lumber's own mass.": 空欄にすると製材の質量が使われます。
"Scenario: from the forest to a mill abroad, 100 km": シナリオ：伐採地から海外の製材所まで、100 km
"Scenario: from a mill abroad, 400 km by rail and then by sea": シナリオ：海外の製材所から、鉄道400 kmと海上輸送
"Scenario: imported, 100 km to the port and then by sea": シナリオ：輸入、港まで100 kmと海上輸送
"Scenario: waste and wood residues, 50 km": シナリオ：廃棄物・残材、50 km
"The product is one of eight kinds of wood or wood material, virgin or recycled.": 製品は8種類の木材・木質材料のいずれかであり、バージン材か再生材かを問わない。
"Confirm that the product fits the definition of its kind and the JAS or JIS standard behind it.": 製品が、その種類の定義および対応するJAS・JISに合致していることを確認する。
"Confirm that the choice between final and intermediate goods matches how the product is really used.": 最終財・中間財の区分が実際の用途に合っていることを確認する。
"The product consists of the wood and its packing.": 製品は木材本体と梱包材から成る。
"Where packing figures come from the PCRs for paper or plastic packaging, confirm that the latest edition was used.": 梱包材の数値が紙製またはプラスチック製容器包装のPCRによる場合、最新版が使われていることを確認する。
"For pressure-treated wood, confirm that it meets JAS above class K1, JIS A 9002 with an approved preservative, or AQ certification.": 加圧式保存処理木材については、K1を除くJAS、認められた薬剤によるJIS A 9002、またはAQ認証のいずれかに適合することを確認する。
"For laminated veneer lumber, confirm that cross plies are under 20 % of the thickness and under 30 % of the plies.": 単板積層材については、直交単板が厚さの20 %未満かつ枚数の30 %未満であることを確認する。
"Confirm that wood entered as unused thinnings, residues or waste wood is truly that, and not ordinary logs.": 未利用間伐材、残材、廃材として入力された木材が実際にそれに当たり、通常の丸太でないことを確認する。
"The footprint is for one cubic metre, or for another unit of sale.": 算定単位は1 m³またはその他の販売単位とする。
"Final goods have five stages, and intermediate goods the first two.": 最終財は5段階、中間財は最初の2段階を対象とする。
"Confirm that the steps and inputs entered follow the flow chart, and that no process in use is missing.": 入力された工程と投入物がフロー図に沿っており、実際のプロセスに漏れがないことを確認する。
"Confirm that offices and research are left out, unless they cannot be separated from production.": 事務・研究などの間接部門が、切り分けが困難な場合を除いて除外されていることを確認する。
"Confirm that capital goods, the making, upkeep and disposal of equipment, and consumables are left out.": 資本財、設備の製造・保守・廃棄、および消耗品が除外されていることを確認する。
"Confirm that no adjustment is made for the region.": 地域性による補正が行われていないことを確認する。
"Primary data cover the latest year. Another period needs a reason.": 一次データは直近1年間のものとする。それ以外の期間には理由を要する。
"Allocation is by a physical quantity. Economic value needs a reason.": 配分は物理量による。経済価値による場合は理由を要する。
"What is cut off is named, and stays within 5 % of the life cycle's emissions.": カットオフの対象を明示し、ライフサイクル全体の排出量の5 %以内とする。
"Confirm that no scenario, similar data or estimate could have replaced a cut-off.": カットオフに代えてシナリオ、類似データ、推計データを使えなかったことを確認する。
"Confirm that fuel economy is used only where fuel records are hard to get, and tonne-kilometres only where both are.": 燃費法は燃料法が困難な場合に、改良トンキロ法はその両方が困難な場合に限って使われていることを確認する。
"Under the two fuel methods, a shared load is split by the amount carried.": 燃料法と燃費法では、混載の排出量を輸送量の比で配分する。
"Confirm that hauls count one way, with distances that were measured or taken from navigation software.": 輸送は片道分であり、距離が実測またはナビゲーションソフトによることを確認する。
"Power and steam made on the site count through the supply and combustion of their fuel.": 自家発電と自家製蒸気は、その燃料の供給と燃焼で計上する。
"Residues used as inputs carry what follows their preparation for recycling or reuse.": 投入する残材には、リサイクルまたはリユースの準備より後の排出量を計上する。
"Residues and waste that are recycled count up to and including their preparation.": リサイクルされる残材と廃棄物は、リサイクル準備までを計上する。
"CO2 from burning biomass stays out of the footprint.": バイオマスの燃焼によるCO2は排出量に含めない。
"Logs count with their production and transport.": 丸太は生産と輸送を計上する。
"Bought wood and wood materials count with their production and transport.": 購入する木材・木質材料は生産と輸送を計上する。
"Unused thinnings, residues and waste wood count with their transport.": 未利用間伐材、残材、廃材は輸送を計上する。
"Adhesives, preservatives and other raw materials count with their production and transport.": 接着剤、保存薬剤、その他の原材料は生産と輸送を計上する。
"Each step has the raw materials that its product calls for.": 各工程には、その製品に必要な原材料を入力する。
"The amount and the transport of each raw material are primary data.": 各原材料の投入量と輸送は一次データとする。
"Suppliers with data may stand for the rest where they deliver 50 % or more.": データのあるサプライヤーが調達量の50 %以上であれば、残りに代用できる。
"Where an average stands in for suppliers or sites, confirm that their own data were hard to get.": サプライヤーやサイトに平均値を代用している場合、そのデータの収集が困難であったことを確認する。
"Figures added up by machine or lot are compared, over all products, with the site's total.": 機器別・ロット別の積上げは、全製品の合計をサイト全体の実績と比較する。
"A period's totals may be shared out over what was made.": 一定期間の実績を生産物に配分してもよい。
"Raw materials may travel by the scenarios of Annex C.": 原材料の輸送には附属書Cのシナリオを使用できる。
"Lumber shares its burdens with chips, sawdust and shavings by sales value.": 製材とチップ・おが粉・かんな屑との配分は販売額による。
"Another basis for lumber needs a reason.": 製材に他の配分基準を用いる場合は理由を要する。
"Where by-products are allocated by other than a physical quantity, confirm that their prices are sound and the basis is fair to them.": 副産物を物理量以外で配分している場合、その価格と配分基準が妥当であることを確認する。
"Volumes of logs, lumber, lamina and glued laminated timber become mass by the annex's densities.": 丸太、製材、ラミナ、集成材の材積は附属書の密度で質量に換算する。
"Wood with no density in the annex is weighed.": 附属書に密度のない木材は質量を実測する。
"Each kind of product counts the power, fuel, residues and waste of its making.": 製品の種類ごとに、製造時の電力、燃料、残材、廃棄物を計上する。
"Packing counts with its manufacture and transport.": 梱包材は製造と輸送を計上する。
"Preparation for shipping counts its energy and waste.": 出荷準備のエネルギーと廃棄物を計上する。
"Where shipping has no figures of its own, confirm that the steps' figures cover it.": 出荷準備を別に入力していない場合、各工程の数値に含まれていることを確認する。
"Waste counts with its transport and treatment, and wastewater with its treatment.": 廃棄物は輸送と処理を、排水は処理を計上する。
"Transport between sites counts.": サイト間輸送を計上する。
"Production data are primary, except for the manufacture of packing.": 生産段階のデータは、梱包材の製造を除いて一次データとする。
"Production data are added up by machine or lot.": 生産段階のデータは機器別・ロット別に積み上げる。
"Packing and waste may travel by Annex C, and waste may be treated by Annex E.": 梱包材と廃棄物の輸送には附属書Cを、廃棄物の処理には附属書Eを使用できる。
"Sites with data, contractors included, may stand for the rest where they make 95 % or more.": 委託先を含め、データのあるサイトが生産量の95 %以上であれば、残りに代用できる。
"The product's transport to its place of use counts, by own data or Annex C.": 使用場所までの製品輸送を、一次データまたは附属書Cにより計上する。
"Precut counts by the volume of wood, where there is any.": プレカットがある場合は材積に応じて計上する。
"The mass delivered and disposed of, and a measured delivery, are primary data.": 輸送・廃棄される質量と、実測による製品輸送は一次データとする。
"Use adds nothing, and maintenance is left out.": 使用時の排出はなく、維持管理は対象外とする。
"Disposal covers transport, separation, crushing and incineration. The scenario sends nothing to landfill.": 廃棄は輸送、分別、破砕、焼却を対象とする。シナリオでは埋立はない。
"Used wood is all crushed, and 3.57 % is incinerated. No other shares may be used.": 使用済み木材は全量を破砕し、3.57 %を焼却する。他の割合は使用できない。
"Secondary factors come from the programme's set. Any other needs evidence and a reason.": 二次データはプログラムの原単位を用いる。それ以外には根拠資料と理由を要する。
"The label gives the footprint for the unit of calculation.": ラベルには算定単位あたりの値を表示する。
"Where another way of display from the programme's guidelines is used, confirm that it is appropriate.": プログラムの指針にある他の表示方法を用いる場合、それが適切であることを確認する。
"Confirm that the label follows the programme's specifications, and stands on the product unless that is wrapped or bundled.": ラベルがプログラムの仕様に従い、包装・結束される場合を除いて製品本体に表示されることを確認する。
"For a label on a bundle or pack, confirm that the figure for each product is published online and by the applicant.": 結束・梱包単位に表示する場合、製品ごとの値がウェブサイトおよび申請者の媒体で公開されることを確認する。
"The label of intermediate goods says that they are such.": 中間財のラベルには中間財である旨を表示する。
"Stored carbon may be shown.": 炭素貯蔵量を表示できる。
"A reduction over the years may be shown, as may figures by process, use and disposal.": 経年の削減量、およびプロセス別・使用方法別・廃棄方法別の排出量を表示できる。
"Confirm that a reduction compares the same or a similar product of the same business.": 削減量が、同一事業者の同一または類似の製品との比較であることを確認する。
"Pressure-treated wood may show its footprint per year, together with its service life.": 加圧式保存処理木材は、耐用年数とともに1年あたりの排出量を表示できる。
"Confirm the service life for the product's use. For structural members, check it against the latest official life of houses.": 用途に照らして耐用年数を確認する。構造材は、住宅の平均寿命に関する最新の公的資料と照合する。
"A figure per cubic metre is published with the figure per sales unit.": 1 m³あたりの値には、販売単位あたりの値を併せて公開する。
"The sale is left out of distribution.": 販売プロセスは流通段階に含めない。
"The fuel method counts the supply and use of the fuel burnt.": 燃料法では、使用した燃料の供給と使用を計上する。
"The fuel economy method divides the distance by the kilometres per litre.": 燃費法では、輸送距離を燃費で割って燃料使用量を求める。
"The tonne-kilometre method takes the factor for the nearest load.": トンキロ法では、最も近い積載率の原単位を用いる。
"Hauls in Japan are 50, 100, 500 or 1,000 km by 10 t truck at 62 %.": 国内輸送は10トントラック、積載率62 %で50、100、500、1,000 kmのいずれかとする。
"Confirm that a scenario is used only where no data were had, and that it fits the true reach of the haul.": シナリオの使用がデータを得られない場合に限られ、実際の輸送範囲に合っていることを確認する。
"Imported logs and thinnings go 500 km to the port by trailer or raft.": 輸入する丸太と間伐材は、トレーラーまたはいかだで港まで500 km輸送する。
"Wood sawn abroad goes 100 km to the mill, and 400 km by rail to the port.": 海外で製材する木材は、製材所まで100 km、港まで鉄道で400 km輸送する。
"The voyage is by bulk carrier, over the distance between the ports.": 海上輸送はばら積み船により、港間の距離で算定する。
"Other imported raw materials go 100 km to the port by 10 t truck.": その他の輸入原材料は、10トントラックで港まで100 km輸送する。
"Waste and residues go 50 km by 10 t truck at 62 %.": 廃棄物と残材は10トントラック、積載率62 %で50 km輸送する。
"An unknown load takes the average for the class of truck.": 積載率が不明な場合は、車種区分ごとの平均値を用いる。
"Stored carbon is half the oven-dry wood, and 44/12 of that as CO2.": 炭素貯蔵量は木材の全乾質量の半分とし、CO2換算はその44/12倍とする。
"The service life is 10 years outdoors and 30 years for structural members.": 耐用年数は、屋外用は10年、構造材は30年とする。
"Those lives need treatment of class K3 or higher.": これらの耐用年数にはK3以上の処理を要する。
"Does the chart on the Analysis page show all your processes?": 「分析」ページのフロー図に、すべてのプロセスが示されていますか
"That chart is drawn from your answers, so look at it once the other pages are filled in.": フロー図は入力内容から作成されるため、他のページの入力を終えてから確認してください。
"The PCR sets no coverage for routes. Where some of the amount has no route and measured routes carry less than half, a reason is asked for.": PCRは輸送ルートの収集割合を定めていません。ルートを入力していない量があり、実測したルートの輸送量が半分に満たない場合は、理由の記入を求めます。
"Measured routes carry {coverage} of the amount. Add the rest as a route that takes a scenario, or say why these stand for it.": "実測したルートの輸送量は全体の{coverage}です。残りをシナリオのルートとして追加するか、これらのルートで代表できる理由を記入してください。"
"The PCR asks for a chart of the steps from your raw materials to the finished product. Attach your own only if the one drawn for you leaves some out.": PCRは、原材料から完成品までの工程を示すフロー図を求めています。自動作成された図に不足がある場合に限り、独自の図を添付してください。
"The product has a flow chart, drawn from the answers or attached, which starts from the nearest one in the annex.": 附属書の最も近い図をもとに、入力内容から作成した、または添付した製品のフロー図があること。
"From the nominal dimensions in your product specification.": 製品仕様書の公称寸法から求めてください。
"This is the unit that the figure on the label is for.": ラベルの数値の基準となる単位です。
"Leave this blank to use the one for your kind of product.": 空欄のままにすると、製品の種類に対応する図を使用します。
"The carbon that the tree took from the air, shown beside the footprint and never subtracted.": 樹木が大気から吸収した炭素で、カーボンフットプリントから差し引かずに併記します。
"The class stands on the treatment certificate or the JAS mark.": 性能区分は保存処理の証明書またはJASマークに記載されています。
"From test results or records of use, which the panel will ask for.": 検証パネルに示せる試験結果や使用実績に基づいて入力してください。
"Leave this blank to use your company's own details.": 空欄のままにすると、登録済みの会社情報を使用します。
"The last step makes the product that you declare.": 最後の工程では、宣言する製品を製造します。
"The period's total, from this site's intake records.": このサイトの入荷記録にある、期間中の合計です。
"The period's sales divided by the amount sold, from your sales ledger.": 売上台帳にある、期間中の販売額を販売量で割った値です。
"The output's volume times its density, or its weighed mass.": 生産量の体積に密度を掛けた値、または実測した質量です。
"What was sold in the period, from your sales records.": 販売記録にある、期間中の販売量です。
"Weigh a known volume, measured in the same way as the amount.": 数量と同じ方法で量った体積について、質量を測定してください。
"Answer no if the bills that you entered for the steps cover the yard too.": 各工程で入力した請求書に出荷ヤードの分も含まれる場合は、「いいえ」を選んでください。
"Answer yes if another plant cuts and joints it before it reaches the building site.": 建築現場に届く前に別の工場で切断や仕口加工を行う場合は、「はい」を選んでください。
"From the delivery notes; it gives the density that turns a volume into a mass.": 納品書で確認でき、体積を質量に換算する密度がこれで決まります。
"The site's total, from its production records.": 生産記録にある、サイト全体の合計です。
"Wood is sawn here": このサイトで製材を行う
"Logs are sawn here, and the by-products would take a share of the later work too. Enter the sawing as a step of its own, or say why it cannot be told apart.": このサイトでは丸太を製材しているため、このままでは製材後の加工の負荷も副産物に配分されます。製材を独立した工程として入力するか、切り分けられない理由を記入してください。
"The haul is from primary data": 輸送が一次データによる
"Solid wood": 無垢材
"Glued": 接着あり
"Median capacity": 最大積載量の中央値
"Load, private use": 積載率（自家用）
"Load, business use": 積載率（営業用）
"Bulk density": 容積密度
"Green density": 生材密度
"Air-dried density": 気乾密度
"Doubtful as printed": 記載値に疑義あり
"No route is measured, and a scenario cannot stand in for others. Add the rest as a route that takes a scenario.": "実測した経路がなく、シナリオを他の経路の代わりにすることはできません。残りの量を、シナリオを使う経路として追加してください。"
