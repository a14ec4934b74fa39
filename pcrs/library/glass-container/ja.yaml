format: 1

"Glass container (intermediate goods)": ガラス製容器（中間財）
"Soda-lime glass bottles with their accessories and packing, from the mine to the filling site, and their disposal.": ソーダ石灰ガラス製のびんとその付属品・輸送用包装材について、資源採掘から充填工場への納入まで、および廃棄・リサイクルを対象とします。
"This PCR expired in March 2012. It is encoded here from a provisional English translation.": このPCRは2012年3月に有効期限を迎えています。ここでは英語の仮訳をもとに定義しています。
"Japan's Carbon Footprint of Products pilot programme": カーボンフットプリント算定・表示試行事業
"{product.bottles} × {product.bottle_mass} glass bottle": "ガラスびん {product.bottle_mass} × {product.bottles}本"
"Your own product specification": 自社の製品仕様書
"Kind of glass": ガラスの種類
"Soda-lime glass": ソーダ石灰ガラス
"Lead, borosilicate or another glass": 鉛ガラス、ほうけい酸ガラス、その他のガラス
"Mass of one bottle": びん1本の質量
"The glass alone, without cap or label.": キャップやラベルを除いた、ガラスのみの質量です。
"Bottles in one sales unit": 販売単位あたりの本数
"Single-use or returnable": ワンウェイびん・リターナブルびんの別
"A returnable bottle gets a figure per use beside its footprint.": リターナブルびんでは、カーボンフットプリントに加えて使用1回あたりの値を算定します。
"Times that a bottle is used": びんの使用回数
"The average, with the first filling.": 初回の充填を含む平均回数です。
"How that number was measured": 使用回数の把握方法
"Glass in one sales unit": 販売単位あたりのガラス質量
"The bottle is returnable": リターナブルびんである
"Number of uses": 使用回数
"Life cycle flow chart": ライフサイクルフロー図
"Attach a detailed flow chart of this type of bottle.": この種類のびんの詳細なライフサイクルフロー図を添付してください。
"For the Information Disclosure Sheet": 情報開示シートの記載事項
"The sheet goes to your buyers, and is public once the declaration is.": このシートは納入先に提供するもので、宣言の公開とともに公開されます。
"Product specifications": 製品仕様
"Capacity, colour, finish, decoration and the like.": 容量、色、口部の形状、加飾など。
"Company name": 事業者名
"Department": 部署
"Address": 住所
"Phone number": 電話番号
"Remarks": 備考
"Show the footprint per use": 使用1回あたりの排出量を表示する
"Another way of showing the footprint": その他の表示方法
"Wording that the programme's guidelines allow beside the figure per sales unit.": 販売単位あたりの値に併記する、プログラムの指針で認められた表示文です。
"Give these for one sales unit. What a plant buys can be entered at the plant instead, as a year's total.": 販売単位あたりで入力してください。工場が調達するものは、工場の欄に年間の総量で入力することもできます。
"This PCR covers soda-lime glass only.": このPCRの対象はソーダ石灰ガラスのみです。
"What is left out is {cut_off_share} of the life cycle's emissions. The limit is {cut_off_limit}, so enter some of it.": "カットオフがライフサイクル全体の排出量の{cut_off_share}に達しています。上限は{cut_off_limit}のため、一部を算定に含めてください。"
"The footprint is outside the usual band for bottles, 0.2 to 3 kg CO2e per kg of glass. Check the units of the largest lines.": 算定結果が、びんの通常の範囲（ガラス1 kgあたり0.2～3 kg CO2e）から外れています。排出量の大きい項目の単位を確認してください。
"Glass bottle raw material acquisition": ガラスびん原材料調達段階
"The batch, cullet and indirect materials count in this stage too. Enter them with the plant that uses them.": ガラス原料、カレット、副資材もこの段階に計上します。これらは使用する工場の欄に入力してください。
"Accessories": 付属品
"Caps, stoppers, lids and labels, for one bottle. Leave out giveaways and promotional stickers.": びん1本あたりのキャップ、栓、ふた、ラベルです。おまけや販売促進用のシールは含めません。
"Their suppliers, or the product's specification": 付属品のサプライヤー、または製品仕様書
"The accessories in words, for the disclosure sheet": 情報開示シートに記載する付属品の名称
"Accessories in one sales unit": 販売単位あたりの付属品の質量
"Fossil carbon in the accessories": 付属品に含まれる化石由来炭素
"Biogenic carbon in the accessories": 付属品に含まれる生物由来炭素
"Accessories of one bottle": びん1本の付属品
"Give each material its own row, such as a cap's steel and its liner.": キャップの鋼板とライナーのように、素材ごとに行を分けてください。
"Accessory": 付属品
"Made of": 素材
"Mass that burns": 可燃物の質量
"Mass that does not burn": 不燃物の質量
"Its biogenic carbon is unknown": 生物由来炭素の量が不明である
"Packing for delivery": 輸送用包装材
"Pallets, film, separator sheets, cartons and crates in which the bottles reach the filling site.": びんを充填工場へ納入する際のパレット、フィルム、セパレートシート、段ボール箱、クレートです。
"The packing is made, brought to the plant and delivered with the bottles. Its disposal is outside 11-1.": 輸送用包装材は、製造、工場までの輸送、びんとともに行う納入を計上します。その廃棄は11-1の対象外です。
"Your shipping department": 自社の出荷部門
"Packing carried with one sales unit": 販売単位あたりに輸送する包装材の質量
"Packing materials": 包装材
"Bottles that this amount packs": この量で包装するびんの本数
"Deliveries that it lasts for": 繰り返し使用する納入回数
"The making of a pallet or crate that comes back is spread over its deliveries, and its whole mass is carried each time. F.7 leaves crates and pallets out of the reuse of bottles only.": 回収して使うパレットやクレートの製造は納入回数で按分し、輸送には毎回その全質量を計上します。F.7がクレートとパレットを除外するのは、びんのリユースについてのみです。
"Part for one sales unit": 販売単位あたりの割合
"Carried with one sales unit": 販売単位あたりの輸送質量
"Glass bottle production": ガラスびん生産段階
"Glass plants and their inputs": 製びん工場とその投入物
"Enter each plant's totals for one year, from mixing the batch to inspection and packing. They are divided by the mass of good bottles. Leave out offices and research, where they can be told apart.": 原料の調合から検査・包装まで、工場ごとの年間の総量を入力してください。良品びんの質量で除して算定します。事務部門や研究部門は、切り分けられる場合は除いてください。
"The PCR sets no coverage for the maker's own plants, so they follow its rule for suppliers.": PCRは自社工場のデータ収集割合を定めていないため、サプライヤーについての規定を準用します。
"The plant, from its bills, purchasing and production records": 工場（請求書、購買記録、生産記録）
"Are all the plants that make this bottle listed below?": このびんを製造するすべての工場を以下に入力していますか
"This bottle made at other plants": その他の工場でのこのびんの生産量
"Plants": 工場
"Plant": 工場
"This bottle made here": この工場でのこのびんの生産量
"Good bottles made": 良品びんの生産量
"All the bottles that the figures below cover, whether of the plant, a furnace or a line.": 工場、溶解炉、ラインのいずれの単位でも、以下の数値に対応するすべてのびんの量です。
"Work at other sites": 他のサイトでの加工
"Printing, frosting, coating or other work at another site, your own or a contractor's. If a contractor gives no data, enter your own figures for the same work as secondary data.": 自社の別サイトや委託先で行う印刷、フロスト加工、コーティングなどです。委託先からデータを得られない場合は、自社の同じ加工の数値を二次データとして入力してください。
"The site or the contractor": 当該サイトまたは委託先
"Other sites": 他のサイト
"Good bottles finished": 良品びんの加工量
"All the bottles that the figures below cover.": 以下の数値に対応するすべてのびんの量です。
"Share of this product that passes through the site": 対象製品のうち、このサイトを経由する割合
"Glass bottle transport": ガラスびん輸送段階
"Delivery to the filling site": 充填工場への納入
"The delivery carries the bottles and their packing. The accessories have a haul of their own, as raw materials.": 納入ではびんと輸送用包装材を運ぶものとします。付属品の輸送は、原材料として別に計上します。
"The carrier, or your shipping records": 運送事業者、または自社の出荷記録
"Disposal and recycling": 廃棄・リサイクル段階
"Used bottles": 使用済みびん
"Give the two shares. Each step then follows Annex D, unless you have data of your own for it.": 2つの割合を入力してください。各工程は、独自のデータがなければ附属書Dに従って算定します。
"Annex D's chart is missing from the text, so the applicant gives the shares and their source. Collected bottles take transport A and the municipal centre, and its residue takes transport E and landfill. Bottles thrown away take transport C, intermediate processing, transport D and landfill. Recycling earns no credit.": 附属書Dのフロー図が原文から欠落しているため、申請者が割合とその出典を入力します。資源回収されたびんは輸送Aと自治体のリサイクルセンターを経て、その残さは輸送Eを経て埋め立てられます。廃棄されたびんは輸送C、中間処理、輸送Dを経て埋め立てられます。リサイクルによる控除は行いません。
"The publications that Annex D names, or the municipalities": 附属書Dが挙げる資料、または自治体
"Share collected for recycling": 資源回収される割合
"Share of the collected glass that is sorted out and landfilled": 回収したガラスのうち、選別残さとして埋め立てる割合
"Where these shares come from": 割合の根拠
"Annex D names the Glass Bottle Recycling Promoter Association's pamphlet on new recycling indices, and the Institute for Policy Sciences' 2004 report on the life cycle of containers and packaging.": 附属書Dは、ガラスびんリサイクル促進協議会の新しいリサイクル指標に関するパンフレットと、政策科学研究所の容器包装ライフサイクル・アセスメントに関する2004年度の報告書を挙げています。
"The publications that Annex D names": 附属書Dが挙げる資料
"Your own data": 自社のデータ
"Another source": その他の資料
"Source, with its year and page": 出典（発行年とページを含む）
"Glass collected": 資源回収されるガラス
"Sorting residue": 選別残さ
"Glass thrown away": 廃棄されるガラス
"Collection for recycling": 資源回収の収集
"Sorting at the municipal recycling centre": 自治体のリサイクルセンターでの選別
"Sorting residue to the landfill": 選別残さの最終処分場への輸送
"Collection as refuse": ごみとしての収集
"Intermediate processing of refuse": ごみの中間処理
"Refuse to the landfill": ごみの最終処分場への輸送
"Landfill of glass": ガラスの埋立
"Landfill of the sorting residue": 選別残さの埋立
"Landfill of the glass thrown away": 廃棄されたガラスの埋立
"These shares are neither your own data nor Annex D's. Say why they are used.": この割合は自社のデータでも附属書Dの資料の値でもありません。使用する理由を記入してください。
"Used accessories": 使用済みの付属品
"The municipality, if you do not use the scenarios": 自治体（シナリオを使わない場合）
"Treatment of the accessories": 付属品の処理
"Your own data on the shares": 処理方法別の割合についての自社のデータ
"Treatment of each material": 素材ごとの処理
"Share": 割合
"Share treated in this way": この方法で処理される割合
"This material in one bottle's accessories": びん1本の付属品に含まれるこの素材の質量
"Its fossil carbon content": この素材の化石由来炭素の含有率
"Its biogenic carbon content": この素材の生物由来炭素の含有率
"The shares of this material add up to more than 100 %.": この素材の割合の合計が100 %を超えています。
"Some of the accessories have no treatment. Give shares that add up to 100 % for each material.": 処理方法が入力されていない付属品があります。素材ごとに合計が100 %になるように入力してください。
"Recovery and washing for reuse": リユースのための回収・洗浄
"This counts in the figure per use, and not in the footprint. Leave out the making and transport of crates and pallets.": 使用1回あたりの値にのみ計上し、カーボンフットプリントには含めません。クレートとパレットの製造・輸送は除いてください。
"One reuse is measured, or else is Table F.1 and both hauls of F.7, all on the mass of the bottle. The table's water is tap water, its wastewater goes to the sewer, and its oil is converted by the factor's density.": リユース1回分は実測するか、表F.1とF.7の2つの輸送をびんの質量に適用して算定します。表の用水は上水、排水は下水道への排水とし、重油は原単位の密度で換算します。
"The bottle washer or the filler, if you do not use the scenarios": 洗びん事業者または充填事業者（シナリオを使わない場合）
"Bottles recovered": 回収するびんの質量
"Recovery of used bottles": 使用済みびんの回収
"Washing of bottles and crates": びんとクレートの洗浄
"Leave the bottles themselves, their caps and their labels out of the washer's waste.": びん本体、キャップ、ラベルは、洗びん工場の廃棄物に含めないでください。
"Washed bottles to the filling site": 洗浄済みびんの充填工場への輸送
"Raw material acquisition, as the buyer sees it": 容器の利用者から見た原材料調達段階
"Disposal and recycling, as the buyer sees it": 容器の利用者から見た廃棄・リサイクル段階
"Recovery and washing, for one reuse": リユース1回あたりの回収・洗浄
"Footprint per use": 使用1回あたりの排出量
"The formula stands as printed. It counts the accessories' disposal at every use, but spreads the making of one cap and label over all the uses.": 算定式は原文のとおりとします。付属品の廃棄は使用のたびに計上されますが、キャップとラベルの製造は1組分が全使用回数に按分されます。
"Left out, as a share of the life cycle's emissions": ライフサイクル全体の排出量に対するカットオフの割合
"The share is the estimate over the counted emissions of all four stages and the estimate together.": 割合は、推計値を、4段階すべての算定済み排出量と推計値の合計で除して求めます。
"Carbon footprint label": カーボンフットプリントラベル
"The label may stand on shipping cartons, invoices and delivery notes, in catalogues and online. It must not be put on the bottle itself.": ラベルは、輸送用の箱、送り状、納品書、カタログ、ウェブサイトに表示できます。びん本体には表示できません。
"Intermediate goods": 中間財
"{product.label.reduction} less than the {product.label.earlier_footprint} declared under {product.label.earlier_declaration}.": "{product.label.earlier_declaration}で宣言した{product.label.earlier_footprint}に比べて{product.label.reduction}削減しています。"
"Footprint by process": プロセス別の排出量
"{footprint_per_use} per use, if the bottle is used {product.uses} times. This spreads the making of one cap and label over all the uses.": "びんを{product.uses}回使用する場合、使用1回あたり{footprint_per_use}です。キャップとラベルの製造は、1組分を全使用回数に按分しています。"
"{product.label.other_display}": "{product.label.other_display}"
"Information Disclosure Sheet": 情報開示シート
"The sheet is always issued, with or without a label, for the companies that fill the bottles.": このシートは、ラベル表示の有無にかかわらず、中身を充填する事業者のために必ず発行します。
"{product.sheet.specifications}": "{product.sheet.specifications}"
"{product.sheet.company}": "{product.sheet.company}"
"{product.sheet.department}": "{product.sheet.department}"
"{product.sheet.address}": "{product.sheet.address}"
"{product.sheet.phone}": "{product.sheet.phone}"
"Raw material acquisition stage (raw materials, production and transport of the bottles): {buyer_raw_materials}": "原材料調達段階（ガラスびんの原材料調達、生産、輸送）：{buyer_raw_materials}"
"Disposal and recycling stage: {buyer_disposal}": "廃棄・リサイクル段階：{buyer_disposal}"
"{accessories.listed}": "{accessories.listed}"
"No accessories are included.": 付属品は算定に含まれていません。
"Glass bottle raw material acquisition, production and transport, and disposal and recycling, are all included.": ガラスびんの原材料調達段階、生産段階、輸送段階、および廃棄・リサイクル段階をすべて含みます。
"What is left out (cut off) is estimated at {cut_off_share} of the life cycle's emissions.": "カットオフした排出量は、ライフサイクル全体の{cut_off_share}と推計しています。"
"Design values are used for a new plant or process. The figure will be updated once a year of data exists.": 新設の工場またはプロセスについて設計値を使用しています。1年分のデータが得られた時点で更新します。
"{product.sheet.remarks}": "{product.sheet.remarks}"
"Bottles are intermediate goods. Their raw materials, production and transport are the buyer's raw material acquisition; disposal is added.": びんは中間財である。その原材料調達、生産、輸送は利用者の原材料調達段階にあたり、これに廃棄・リサイクル段階を加える。
"Only soda-lime glass is covered.": 対象はソーダ石灰ガラスのみである。
"The product is the bottle with its indirect materials, accessories and packing for delivery.": 製品は、びん本体、副資材、付属品、輸送用包装材で構成される。
"Confirm that every component is entered under the right heading, and that giveaways and promotional stickers are left out.": すべての構成要素が正しい区分に入力され、おまけや販売促進用のシールが除かれていることを確認する。
"The footprint is for one sales unit.": カーボンフットプリントは販売単位あたりで算定する。
"Confirm that the flow chart is for this type of bottle, and matches the processes entered.": フロー図がこの種類のびんのものであり、入力されたプロセスと一致していることを確認する。
"Confirm that offices and research are left out of the figures, or are hard to tell apart.": 事務部門や研究部門が数値から除かれていること、または切り分けが困難であることを確認する。
"Data cover the latest unbroken year. Any other period needs a reason.": データは直近の連続した1年間を対象とする。それ以外の期間には理由が必要である。
"A new plant or process may use design values, until a year of data exists.": 新設の工場やプロセスは、1年分のデータが得られるまで設計値を使用できる。
"Allocation is by mass.": 配分は質量比で行う。
"Any other basis of allocation needs a reason that the verifier accepts.": その他の配分基準には、検証員が妥当と認める理由が必要である。
"Confirm that each site's figures and its mass of bottles cover the same furnaces or lines, with no other allocation made beforehand.": 各サイトの数値とびんの質量が同じ溶解炉またはラインを対象とし、事前に別の配分が行われていないことを確認する。
"What is cut off stays within 5 % of the whole life cycle's emissions.": カットオフは、ライフサイクル全体の排出量の5 %以内とする。
"The extent of the cut-off is reported.": カットオフの範囲を明示する。
"Confirm that each cut-off is a last resort, with data hard to collect and no scenario, similar data or estimate to use.": 各カットオフについて、データ収集が困難で、シナリオ、類似データ、推計データも使えない場合の最後の手段であることを確認する。
"A haul may be measured by the fuel used, or by distance over fuel economy. Gasoline is 0.75 kg/L and light oil 0.83 kg/L.": 輸送は燃料法または燃費法で把握できる。密度はガソリン0.75 kg/L、軽油0.83 kg/Lとする。
"By tonne-kilometres, a truck's fuel follows from its load and capacity, with one regression for each fuel.": 改良トンキロ法では、燃料ごとの回帰式により、積載率と最大積載量からトラックの燃料使用量を求める。
"Several routes give a weighted average.": 輸送ルートが複数ある場合は加重平均する。
"Confirm that hauls abroad are measured as at home, or by that country's own rules for overland transport.": 海外の輸送データが、国内と同じ方法、またはその国の陸上輸送の規定に従って収集されていることを確認する。
"Waste counts its transport and treatment. Incineration adds the CO2 from the waste's own fossil carbon.": 廃棄物は輸送と処理を計上する。焼却では、廃棄物中の化石由来炭素によるCO2を加算する。
"What is recycled or sold counts from its transport to its preparation for recycling, and earns no credit.": リサイクルまたは売却するものは、輸送からリサイクルの準備処理までを計上し、控除は行わない。
"The glass's raw materials count from mining to manufacture.": ガラス原料は、資源採掘から製造までを計上する。
"Bought cullet counts in raw materials, from the recycling centre onward, by measured data or by Annex D.": 購入カレットは、リサイクルセンター以降を、実測データまたは附属書Dにより原材料調達段階に計上する。
"Resin, ink, solvent, chemicals, printing plates and other indirect materials count.": 樹脂、インキ、溶剤、薬品、印刷版などの副資材を計上する。
"Closures, labels and other accessories count.": 栓・キャップ類、ラベルなどの付属品を計上する。
"Plastic, paper and other packing for the delivery counts.": プラスチック製、紙製などの輸送用包装材を計上する。
"The packing of everything that is bought counts.": すべての調達品の包装材を計上する。
"The transport of everything that is bought counts, at home and abroad.": すべての調達品の国内外の輸送を計上する。
"Production counts its energy and water, the CO2 from the melt, and hauls between sites.": 生産段階では、エネルギーと用水、溶解で発生するCO2、サイト間の輸送を計上する。
"Confirm that the figures cover mixing, melting, forming, annealing, decoration, inspection, packing, factory cullet and waste treatment.": 数値が、調合、溶解、成形、徐冷、加飾、検査、包装、工場カレット、廃棄物処理を含んでいることを確認する。
"Solvent and alcohol burnt in the exhaust count by their carbon.": 排ガス処理で燃焼する溶剤やアルコールは、含有炭素量から計上する。
"The delivery of bottles and packing counts, from shipment to destination.": びんと輸送用包装材の、出荷地から納入先までの輸送を計上する。
"All items take primary data. Secondary data need a reason.": すべての項目で一次データを収集する。二次データの使用には理由が必要である。
"Power generated on the site counts as the fuel that made it.": 自家発電の電力は、発電に使用した燃料で計上する。
"Confirm that scenarios are used only where primary data are hard to collect, and that each fits the goods and their route.": シナリオの使用が一次データの収集が困難な場合に限られ、それぞれが貨物と輸送ルートに適していることを確認する。
"Purchases within Japan have one scenario for bulk goods and one for the rest.": 国内調達には、バルク輸送用とそれ以外用のシナリオがある。
"Imports have a scenario of three legs, with rail for 2,000 km or more overland.": 輸入には3区間のシナリオがあり、2,000 km以上の陸上輸送は鉄道とする。
"Confirm that each sailing distance is the one in the programme's reference data.": 各航行距離が、プログラムの参考データの値であることを確認する。
"Production waste has a scenario for its haul, and one for its treatment by kind.": 生産段階の廃棄物には、輸送のシナリオと、種類別の処理のシナリオがある。
"The delivery has a domestic scenario and an export scenario.": 納入には、国内用と輸出用のシナリオがある。
"Any other recycled material carries its transport and processing.": その他のリサイクル材には、その輸送と再生処理を含める。
"Confirm that all outsourced work is entered, with the contractor's data or, failing those, the applicant's own as secondary data.": 外部委託した加工がすべて入力され、委託先のデータ、またはそれが困難な場合は申請者のデータが二次データとして使われていることを確認する。
"Suppliers with data may stand for the rest only if they cover more than half.": データのあるサプライヤーが50 %を超える場合に限り、そのデータで残りを代用できる。
"Confirm that data on materials from abroad were collected in the same way as at home, from mining to manufacture.": 海外から調達する原材料のデータが、資源採掘から製造まで国内と同じ方法で収集されていることを確認する。
"Neither a main raw material nor any part of production may be cut off.": 主原料と生産段階はカットオフできない。
"Confirm that filling, distribution and use of the filled product are left out.": 中身の充填、充填後の製品の流通・使用が含まれていないことを確認する。
"Used bottles count their transport, treatment, landfill and preparation for recycling, by their mass and the shares of each.": 使用済みびんは、質量と各処理の割合に基づき、輸送、処理、埋立、リサイクルの準備処理を計上する。
"Accessories count their incineration, with the carbon in plastic, or their landfill.": 付属品は、焼却（プラスチック中の炭素を含む）または埋立を計上する。
"Disposal takes primary data where no scenario is used.": 廃棄・リサイクル段階でシナリオを使わない項目は、一次データを収集する。
"Accessories have a scenario for their treatment and one for their haul.": 付属品には、処理のシナリオと輸送のシナリオがある。
"A factor from outside the programme's set needs evidence and a reason.": プログラムの原単位セットにない原単位には、根拠資料と理由が必要である。
"A Japanese factor used abroad needs a reason.": 日本の原単位を海外に適用するには理由が必要である。
"Confirm that whatever happens abroad takes that country's own factor, where one exists.": 海外のプロセスに、その国の原単位がある場合はそれが使われていることを確認する。
"The label gives the total for the sales unit. Another way of showing it needs the panel's approval.": ラベルには販売単位あたりの合計値を表示する。その他の表示方法には検証パネルの承認が必要である。
"Confirm that the label will not stand on the bottle itself, and that its place and size follow the programme's specification.": ラベルがびん本体に表示されないこと、位置とサイズがプログラムの仕様に従っていることを確認する。
"The Information Disclosure Sheet is always made, with the product, company, stages, emissions and additional information.": 製品、事業者、対象段階、排出量、追加情報を記載した情報開示シートを必ず作成する。
"The label says that the product is intermediate goods.": ラベルには中間財であることを表示する。
"With the panel's approval, the label may add a reduction over the years, figures by process, and the figure per use with the number of uses.": 検証パネルの承認を得て、経年の削減、プロセス別の排出量、使用1回あたりの排出量と使用回数をラベルに追加できる。
"Confirm the shares of recycling and disposal against the source that is given for them.": リサイクルと廃棄の割合が、記載された出典と一致することを確認する。
"Hauls of used bottles take the light oil of Table D.1.": 使用済みびんの輸送には、表D.1の軽油使用量を適用する。
"Sorting and processing take the energy of Table D.2, and final disposal takes the landfill factor.": 選別と処理には表D.2のエネルギー使用量を、最終処分には埋立の原単位を適用する。
"The figure per use spreads one bottle's life and its reuses over the uses, and adds the accessories' disposal. The bottle's own disposal counts once.": 使用1回あたりの値は、びん1本のライフサイクルとリユースの排出量を使用回数で按分し、付属品の廃棄を加えて求める。びん本体の廃棄は1回だけ計上する。
"A reuse is recovery, washing, redelivery and the washer's waste. Table F.1 may stand in for the washing.": リユースは、回収、洗浄、再納入、洗びん工場の廃棄物からなる。洗浄には表F.1を代用できる。
"Confirm that measured washing covers the crates too, and leaves out waste bottles and accessories and the making and transport of crates and pallets.": 洗浄の実測データがクレートの洗浄を含み、廃棄されるびん本体と付属品、クレートとパレットの製造・輸送を含まないことを確認する。
"A beer bottle is used 18 times, a milk bottle 16 and any other 5, unless the number is measured.": 使用回数は、実測しない場合、ビールびん18回、牛乳びん16回、その他5回とする。
"Recovery and redelivery each have a scenario.": 回収と再納入には、それぞれシナリオがある。
"A truck's fuel comes from the regression of B.3, with the load as it is. Its z is the capacity that the truck is named by, so 10,000 for a 10 t truck. Hauls count one way.": トラックの燃料使用量は、積載率をそのまま用いてB.3の回帰式で求めます。zは車両の呼称どおりの最大積載量とし、10トントラックでは10,000です。輸送は片道を計上します。
"The latest year is a period of 52 or 53 weeks that ended within the twelve months before the declaration.": 直近の1年間とは、宣言日の前12か月以内に終了した52週または53週の期間とします。
"The emissions of making a material are among the items of 7-2, so a factor from a database needs a reason in place of the supplier's own figure. The factors of fuel, power, water and waste treatment need none.": 材料の製造に伴う排出量は7-2の収集項目に含まれるため、サプライヤーの数値に代えてデータベースの原単位を使うには理由が必要です。燃料、電力、用水、廃棄物処理の原単位には理由は不要です。
"This is a secondary factor. Say why the supplier's own figure cannot be had. One reason can serve all the materials.": これは二次データの原単位です。サプライヤーの数値を入手できない理由を記入してください。1つの理由をすべての材料に適用できます。
"Waste that is recycled counts up to its preparation for recycling, even when it is sold.": リサイクルされる廃棄物は、有価で売却する場合も、リサイクルの準備処理までを計上します。
"The entries cover {coverage} of the amount, and the PCR asks for more than {threshold}. Add data for more.": "入力済みのデータは全量の{coverage}です。PCRは{threshold}を超えることを求めています。データを追加してください。"
"Say why data cannot be had for the whole amount.": 全量についてデータを収集できない理由を記入してください。
"A last resort, where no scenario, similar data or estimate can stand in. Name each input, and estimate what it would add.": シナリオ、類似データ、推計データのいずれも使えない場合の最後の手段です。投入物ごとに名称と推計排出量を入力してください。
"What it is": 区分
"A main raw material, such as silica sand, limestone or soda ash": 主原料（けい砂、石灰石、ソーダ灰など）
"Another material, an accessory or packing, or its transport": その他の材料、付属品、包装材、またはその輸送
"Part of bottle production": びんの生産の一部
"Part of delivery or disposal": 納入または廃棄の一部
"Say why data are hard to collect, why no scenario, similar data or estimate will do, and how you sized it.": データ収集が困難な理由、シナリオ・類似データ・推計データを使えない理由、および排出量の見積り方法を記入してください。
"Main raw materials and bottle production may never be left out. Use secondary data, with a reason.": 主原料とびんの生産はカットオフできません。理由を付して二次データを使用してください。
"Made outside Japan": 日本国外で製造
"The facilities' own data": 施設の実測データ
"Enter each facility's totals for one year.": 施設ごとの年間の総量を入力してください。
"Facilities": 施設
"Facility": 施設
"Glass handled": ガラスの処理量
"Chemicals and other materials": 薬品などの材料
"Source of the figures": 数値の根拠
"Glass treated": 処理するガラスの質量
"Factory cullet melted again": 再溶解した工場カレット
"The plant's own rejects and drained glass.": 工場内で発生した不良品や流出ガラスです。
"Factory cullet circulates inside the plant, whose totals cover it. It brings no burden of its own.": 工場カレットは工場内で循環し、その負荷は工場の総量に含まれます。別途の負荷は計上しません。
"Raw materials of the glass": ガラス原料
"The main raw materials, with colourants, fining agents and the like. Cullet has its own table.": 主原料のほか、着色剤、清澄剤などです。カレットは別の表に入力します。
"Raw material": 原料
"Factor for the CO2 that it gives off in the melt": 溶解時に発生するCO2の原単位
"Is it a carbonate?": 炭酸塩ですか
"A carbonate, such as that of potassium or barium, gives off CO2 in the melt.": 炭酸カリウムや炭酸バリウムなどの炭酸塩は、溶解時にCO2を放出します。
"Choose the factor for this carbonate. If there is none, add an own factor.": この炭酸塩の原単位を選んでください。該当するものがなければ、独自原単位を追加してください。
"Carbonate content": 炭酸塩の含有率
"Factor of the carbonate": 炭酸塩の原単位
"CO2 from the carbonate in the melt": 溶解時に炭酸塩から発生するCO2
"The CO2 that carbonates give off in the melt belongs to production, although 7-2 does not list it.": 溶解時に炭酸塩から発生するCO2は、7-2には挙げられていませんが、生産段階に計上します。
"Cullet bought in": 購入カレット
"Glass from used bottles (foreign cullet). It carries its haul to the cullet maker, its processing and its delivery.": 使用済みびんに由来するガラス（市中カレット）です。カレット製造事業者までの輸送、再生処理、工場への納入を計上します。
"Transport B and the cullet maker belong to the cullet that is bought, in raw materials, and not to disposal.": 輸送Bとカレット製造は、廃棄・リサイクル段階ではなく、購入カレットの負荷として原材料調達段階に計上します。
"Cullet": カレット
"Supplier": サプライヤー
"Cullet bought": カレットの購入量
"Haul to the cullet maker, and processing": カレット製造事業者までの輸送と再生処理
"The cullet makers' own data": カレット製造事業者の実測データ
"One factor that covers both": 両方を含む1つの原単位
"Delivery to the plant": 工場への納入
"Cullet made": カレットの生産量
"Haul from the recycling centres": リサイクルセンターからの輸送
"Used glass taken in": 使用済みガラスの受入量
"Cullet preparation": カレットの再生処理
"Say why this factor is used, and how it covers the haul from the recycling centre and the processing.": この原単位を使う理由と、リサイクルセンターからの輸送と再生処理がどのように含まれているかを記入してください。
"The bottles weigh more than the raw materials and bought cullet together. Add what is missing, or say why.": びんの質量が、原料と購入カレットの合計を上回っています。不足している投入物を追加するか、理由を記入してください。
"The plant or process is new, and these are design values": 新設の工場またはプロセスのため、設計値を使用する
"First day of production, actual or planned": 生産開始日（実績または予定）
"Indirect materials": 副資材
"Resin, ink, solvent, chemicals for surface and wastewater treatment, printing plates and the like.": 樹脂、インキ、溶剤、表面処理や排水処理の薬品、印刷版などです。
"Is it burnt in the exhaust treatment?": 排ガス処理で燃焼させますか
"As solvent and alcohol from coating and printing often are.": コーティングや印刷に使う溶剤やアルコールが主に該当します。
"Share burnt": 燃焼する割合
"By mass, from the chemical formula or the safety data sheet.": 質量比です。化学式または安全データシートから求めてください。
"Solvent burnt": 溶剤の燃焼
"Solvent burnt, biogenic carbon": 溶剤の燃焼（生物由来炭素）
"Packing of what the site buys": 調達品の包装材
"The bags, drums and cartons in which materials, accessories and packing arrive.": 原材料、付属品、輸送用包装材が納入される際の袋、ドラム缶、段ボール箱です。
"7-2 asks for the making of this packing and not for its transport, so a haul counts where the applicant gives one.": 7-2はこの包装材の製造のみを求め、輸送は求めていないため、輸送は申請者が入力した場合に計上します。
"Kind of waste": 廃棄物の種類
"Its treatment": 処理方法
"Hauls between production sites": 生産サイト間の輸送
"Enter the hauls to and from a site that decorates, inspects or packs bottles at that site. Entered at the plant, they would be spread over all its bottles.": 加飾、検査、包装を行うサイトへの往復の輸送は、そのサイトの欄に入力してください。工場の欄に入力すると、工場のすべてのびんに按分されてしまいます。
"Hauls between production sites count. The PCR has no scenario for them.": 生産サイト間の輸送は計上します。PCRにこの輸送のシナリオはありません。
"Haul": 輸送
"From and to": 発地と着地
"Mass moved in the period": 期間中の輸送質量
"Other direct emissions": その他の直接排出
"Greenhouse gases that the fuels, carbonates and solvents above do not cover, such as CO2 from carbon in the batch.": 原料中のカーボンに由来するCO2など、上記の燃料、炭酸塩、溶剤に含まれない温室効果ガスです。
"Say which design or plan the figures come from. They must be replaced once a year of data exists.": 数値の根拠とした設計または計画を記入してください。1年分のデータが得られた時点で置き換える必要があります。
"Production has run for more than a year. Use that year's data in place of the design values.": 生産開始から1年を超えています。設計値に代えて、その1年間のデータを使用してください。
"Sailing distance between the ports": 港間の航行距離
"Take it from the programme's reference data.": プログラムの参考データの値を使用してください。
"Distance overland abroad": 海外での陸上輸送距離
"Change it only where you know it to be longer.": これより長いと分かっている場合にのみ変更してください。
"The overland leg abroad is 1,000 km unless it is known to be longer. From 2,000 km it goes by rail.": 海外の陸上輸送は、より長いと分かっている場合を除き1,000 kmとします。2,000 km以上は鉄道とします。
"Means of transport abroad": 海外での輸送手段
"Factor for the leg abroad": 海外区間の原単位
"The overland leg abroad takes a factor for Japan. Say why no local one is used, or enter the legs yourself.": 海外の陸上輸送に日本の原単位を適用しています。現地の原単位を使わない理由を記入するか、区間ごとのデータを入力してください。
"Row of Table D.1": 表D.1の行
"Light oil, supply": 軽油の供給
"Light oil, combustion": 軽油の燃焼
"Row of Table D.2": 表D.2の行
"Electricity": 電力
"Limit on what is left out": カットオフの上限
"Density of light oil": 軽油の密度
"Distance from which a haul abroad goes by rail": 海外の輸送を鉄道とする距離の下限
"Electricity for recovery and washing": 回収・洗浄の電力
"Heavy oil C for washing": 洗浄用のC重油
"Water for washing": 洗浄用水
"Wastewater from washing": 洗浄排水
"Silica sand": けい砂
"Limestone": 石灰石
"Soda ash": ソーダ灰
"Dolomite": ドロマイト
"Salt cake (sodium sulphate)": ぼう硝（硫酸ナトリウム）
"Another raw material": その他の原料
"Treatment of waste from production": 生産段階の廃棄物の処理
"Any waste whose treatment is known": 処理方法が分かっている廃棄物
"Scenario: paper, incinerated": シナリオ：紙くず（焼却）
"Scenario: metal, landfilled": シナリオ：金属くず（埋立）
"Scenario: silica sand, landfilled": シナリオ：廃けい砂（埋立）
"Scenario: plastic, incinerated": シナリオ：廃プラスチック（焼却）
"Scenario: ink, incinerated": シナリオ：廃インキ（焼却）
"Scenario: solvent, incinerated": シナリオ：廃溶剤（焼却）
"Materials of accessories": 付属品の素材
"Metal": 金属
"Plastic": プラスチック
"Paper": 紙
"Another that burns, such as cork": その他の可燃物（コルクなど）
"Another that does not burn, such as porcelain": その他の不燃物（陶磁器など）
"Transport of used bottles (Table D.1)": 使用済みびんの輸送（表D.1）
"The litres per tonne are used as printed, and are not worked out again from the distance and the fuel economy.": 1トンあたりの軽油使用量は記載の値をそのまま用い、距離と燃費からの再計算は行いません。
"Transport A, 2 t refuse truck": 輸送A（2トンパッカー車）
"Transport B, 10 t truck": 輸送B（10トントラック）
"Transport C, 2 t refuse truck": 輸送C（2トンパッカー車）
"Transport D, 10 t truck": 輸送D（10トントラック）
"Transport E, 10 t truck": 輸送E（10トントラック）
"Processing of used bottles (Table D.2)": 使用済みびんの処理（表D.2）
"Municipal recycling centre": 自治体のリサイクルセンター
"Intermediate processing": 中間処理
"Cullet maker": カレット製造事業者
"Uses of a bottle (Table F.2)": びんの使用回数（表F.2）
"Single-use": ワンウェイびん
"Returnable beer bottle (18 uses)": リターナブルのビールびん（18回）
"Returnable milk bottle (16 uses)": リターナブルの牛乳びん（16回）
"Another returnable bottle (5 uses)": その他のリターナブルびん（5回）
"Returnable, with a measured number of uses": リターナブルびん（使用回数を実測）
"Scenario, in bulk within Japan: 1,000 km by ship, then 100 km by 10 t truck, 50 % loaded": シナリオ（国内、バルク輸送）：船舶1,000 km、10トントラック100 km、積載率50 %
"Scenario, not in bulk, within Japan: 500 km, 10 t truck, 25 % loaded": シナリオ（国内、バルク以外）：500 km、10トントラック、積載率25 %
"Scenario, imported in bulk: 1,000 km overland, by ship, then 500 km; 10 t trucks, 50 % loaded": シナリオ（輸入、バルク輸送）：陸上1,000 km、海上輸送、陸上500 km、10トントラック、積載率50 %
"Scenario, imported, not in bulk: 1,000 km overland, by ship, then 500 km; 10 t trucks, 25 % loaded": シナリオ（輸入、バルク以外）：陸上1,000 km、海上輸送、陸上500 km、10トントラック、積載率25 %
"The text gives the first leg's load for bulk goods only. Other goods take 25 %, as on the last leg. They sail by bulk carrier as 7-5 says, unless the applicant names the container ship of C.3.3.": 原文は、最初の区間の積載率をバルク輸送についてのみ示しています。バルク以外は、最後の区間と同じ25 %とします。海上輸送は7-5のとおりばら積み船とし、申請者が指定した場合はC.3.3のコンテナ船とします。
"Ship": 船舶
"Scenario: 100 km, 4 t truck, 25 % loaded": シナリオ：100 km、4トントラック、積載率25 %
"Scenario, within Japan: 1,000 km, 10 t truck, 50 % loaded": シナリオ（国内）：1,000 km、10トントラック、積載率50 %
"Scenario, export: 1,000 km overland at each end, 10 t trucks, 50 % loaded, and a container ship": シナリオ（輸出）：両国で各1,000 kmの陸上輸送（10トントラック、積載率50 %）とコンテナ船
"Scenario: 50 km, 2 t truck, 25 % loaded": シナリオ：50 km、2トントラック、積載率25 %
"Scenario: metal is landfilled, paper and plastic are incinerated": シナリオ：金属は埋立、紙とプラスチックは焼却
"Other materials go with paper and plastic if they burn, and with metal if they do not.": その他の素材は、可燃物であれば紙・プラスチックと、不燃物であれば金属と同じ扱いとします。
"Accessories that burn": 可燃性の付属品
"Accessories that do not burn": 不燃性の付属品
"Landfill of accessories": 付属品の埋立
"Incineration of accessories": 付属品の焼却
"Fossil carbon in the accessories, burnt": 付属品中の化石由来炭素の燃焼
"Biogenic carbon in the accessories, burnt": 付属品中の生物由来炭素の燃焼
"Annex D, transport A: 2.977 L of light oil per tonne": 附属書D 輸送A：1トンあたり軽油2.977 L
"Annex D, transport B: 0.477 L of light oil per tonne": 附属書D 輸送B：1トンあたり軽油0.477 L
"Annex D, transport C: 1.374 L of light oil per tonne": 附属書D 輸送C：1トンあたり軽油1.374 L
"Annex D, transport D: 0.306 L of light oil per tonne": 附属書D 輸送D：1トンあたり軽油0.306 L
"Annex D, transport E: 0.306 L of light oil per tonne": 附属書D 輸送E：1トンあたり軽油0.306 L
"Annex D: 0.58 kWh per tonne": 附属書D：1トンあたり0.58 kWh
"Annex D: 60.49 kWh per tonne": 附属書D：1トンあたり60.49 kWh
"Annex D: transport B, then 5.92 kWh and 0.85 L of light oil per tonne": 附属書D：輸送Bと、1トンあたり電力5.92 kWh・軽油0.85 L
"Scenario: 500 km, 10 t truck, 50 % loaded": シナリオ：500 km、10トントラック、積載率50 %
"Scenario: the power, oil and water of Table F.1": シナリオ：表F.1の電力、重油、用水
"Heavy oil C, supply": C重油の供給
"Heavy oil C, combustion": C重油の燃焼
"All the good bottles entered for this site, and not this type of bottle alone.": この種類のびんだけでなく、このサイトに入力した良品びんの全量です。
"Does the chart on the Analysis page show all your processes?": 「分析」ページのフロー図に、すべてのプロセスが示されていますか
"That chart is drawn from your answers, so look at it once the other pages are filled in.": フロー図は入力内容から作成されるため、他のページの入力を終えてから確認してください。
"Measured routes carry {coverage} of the amount, and the PCR asks for more than {threshold}. Measure more, or add the rest as a route that takes a scenario.": "実測したルートの輸送量は全体の{coverage}で、PCRは{threshold}超を求めています。実測を増やすか、残りをシナリオのルートとして追加してください。"
"The PCR asks for a chart of this bottle's processes, from its raw materials to its disposal. Attach your own only if the one drawn for you leaves some out.": PCRは、このびんの原材料から廃棄までのプロセスを示すフロー図を求めています。自動作成された図に不足がある場合に限り、独自の図を添付してください。
"Leave this blank to use your company's own details.": 空欄のままにすると、登録済みの会社情報を使用します。
"Leave this blank to list the names that you give below.": 空欄のままにすると、下で入力した名称を列挙します。
"Such as “crown cap” or “label”; it is printed on the disclosure sheet.": 「王冠」「ラベル」などで、情報開示シートに記載されます。
"There is a detailed life cycle flow chart, drawn from the answers or attached.": 入力内容から作成した、または添付した詳細なライフサイクルフロー図があること。
"Ordinary bottles and jars are of soda-lime glass.": 一般的なびんはソーダ石灰ガラス製です。
"Leave this blank to declare the footprint of one bottle.": 空欄のままにすると、びん1本あたりの宣言になります。
"Name the records, such as bottles filled against new bottles bought.": 充填本数と新びんの購入本数など、根拠とした記録を記入してください。
"For one bottle, from the supplier's specification or by weighing it.": サプライヤーの仕様書または実測による、びん1本あたりの質量です。
"This decides whether it counts as burnt or as landfilled in the end.": 廃棄時に焼却と埋立のどちらで計上するかが、これで決まります。
"Of one pallet, sheet or carton, from its specification or by weighing it.": 仕様書または実測による、パレット、シート、段ボール箱など1つの質量です。
"For a carton of 24 bottles, enter the carton's mass and 24.": 24本入りの段ボール箱なら、箱の質量と24を入力してください。
"More than 1 only for a pallet or crate that comes back.": 回収して繰り返し使うパレットやクレートの場合のみ、1より大きくなります。
"Leave this blank if every bottle of this type goes there.": この種類のびんがすべてそのサイトを通る場合は、空欄のままにしてください。
"Of all used bottles, by mass, from the source that you name below.": 下で示す出典による、使用済みびん全体に対する質量比です。
"What the recycling centre cannot use, from the same source.": 同じ出典による、リサイクルセンターで再利用できない分の割合です。
"Choose the scenario unless you have the municipality's own figures.": 自治体の実績値がなければ、シナリオを選んでください。
"From the municipality's waste statistics; each material's shares make 100 %.": 自治体の廃棄物統計から、素材ごとの合計が100 %になるように入力してください。
"The PCR lets only some kinds of input be left out.": PCRでカットオフが認められるのは、一部の種類の投入物だけです。
"The facility's total for the period, from its weighing records.": 計量記録にある、期間中の施設全体の合計です。
"Choose the PCR's figures unless the facilities have given you their records.": 施設から記録を入手していなければ、PCRの数値を選んでください。
"Its purity, from the supplier's certificate of analysis.": サプライヤーの分析証明書にある純度です。
"The period's total, from purchase records or delivery notes.": 購買記録または納品書にある、期間中の合計です。
"Choose Annex D unless the cullet makers have given you their figures.": カレット業者からデータを入手していなければ、附属書Dを選んでください。
"Answer yes only if it has not yet run for a year, so that there are no records.": 稼働から1年未満で実績の記録がない場合に限り、「はい」を選んでください。
"The part that reaches the burner, from the exhaust treatment's records.": 排ガス処理の記録による、燃焼装置に入る分の割合です。
"Choose a scenario only if the waste manifest does not say how it is treated.": マニフェストで処理方法が分からない場合に限り、シナリオを選んでください。
"What is done with it, as the waste manifest or the contractor says.": マニフェストの記載や処理業者の説明による処理方法です。
"From the shipping records between the two sites.": 2つのサイト間の出荷記録から入力してください。
"Left out before the gate": 出荷までの段階でカットオフした排出量
"Bottles broken or rejected here": このサイトで破損または不良となったびん
"The period's total, from the site's inspection records. Enter 0 if there were none.": サイトの検査記録にある、期間中の合計です。なければ0を入力してください。
"The plant makes the bottles that are lost at another site too, so they add to its part for one sales unit.": 他のサイトで失われるびんも工場で製造されるため、その分を販売単位あたりの工場の生産量に加えます。
"Enter the haul that brings the bottles to this site, or say why there is none.": このサイトまでのびんの輸送を入力するか、輸送がない理由を記入してください。
"Leave the glass that goes to landfill out of the facility's waste, since the shares above count it.": 埋め立てるガラスは上の割合から計上されるため、施設の廃棄物には含めないでください。
"CO2 in the melt": 溶解時のCO2
"Usual share of the glass": ガラスに占める通常の割合
"Burnable": 可燃
"Distance": 距離
"Light oil": 軽油
