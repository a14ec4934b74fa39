format: 1

# definition.yaml
"General product, cradle to gate (template)": 一般製品・原材料調達から工場出荷まで（テンプレート）
"Any manufactured good, from its raw materials to the factory gate.": あらゆる工業製品について、原材料調達から工場出荷までを対象とします。
"This is cfpsite's own template, not an approved PCR. It claims conformity to no standard.": これはcfpsite独自のテンプレートであり、認定されたPCRではありません。いかなる規格への適合も主張しません。
"cfpsite": cfpsite
"{product.description} ({product.amount})": "{product.description}（{product.amount}）"
"Your own product specification": 自社の製品仕様書
"Declared unit, in words": 算定単位（名称）
"What the footprint is for, such as “one 500 mL bottle of lemonade” or “1 m² of floor tile”.": 「レモネード500 mLボトル1本」「床タイル1 m²」など、何あたりの値かを記入します。
"Declared unit, as an amount": 算定単位（数量）
"Use the kind of unit in which your factory records its output.": 工場で生産量を記録しているものと同じ種類の単位を使ってください。
"Its mass, without packaging": 算定単位あたりの質量（包装を除く）
"Leave this blank only for a product that has no mass, such as heat.": 熱など、質量のない製品の場合に限り空欄にします。
"Only for passing the footprint on to buyers. It does not change the result.": 取引先へのデータ提供にのみ使います。算定結果には影響しません。
"Mass of the declared unit": 算定単位の質量
"The footprint is {footprint_per_kg}, which is very low or very high. Check the units of the largest lines.": 算定結果は{footprint_per_kg}で、極端に小さいか大きい値です。排出量の大きい項目の単位を確認してください。
"Raw material acquisition": 原材料調達段階
"Packaging": 容器包装
"All that leaves the factory with one declared unit. Enter its share of a carton or a pallet wrap.": 算定単位の製品とともに出荷されるものすべてです。段ボール箱やパレット用フィルムは、算定単位あたりの量を入力します。
"Your packaging supplier, or the package's specification": 容器包装のサプライヤー、または容器包装の仕様書
"Parts of the package": 容器包装の部材
"Part": 部材
"Production": 生産段階
"Manufacturing": 製造
"List every site that makes the product, with its totals for one year. They are divided by its output.": この製品を製造するすべてのサイトについて、1年間の合計を入力します。合計は生産量で割って使います。
"Each site, from its bills, purchase records and production records": 各サイト（請求書、購買記録、生産記録）
"Sites": サイト
"Country": 国
"Its two capital letters, such as JP, GB or US.": JP、GB、USなど、英大文字2文字の国コードです。
"Output of this product": この製品の生産量
"All that was fit for sale, in the same kind of unit as the declared unit.": 良品の全量を、算定単位と同じ種類の単位で入力します。
"Declared units made": 生産した算定単位の数
"Site's share of the output": 生産量に占めるサイトの割合
"All that the site buys to make the product, with what is lost or used up on the way. Packaging has its own page.": 製造のために購入するものすべてで、ロスや消耗分を含みます。容器包装は別のページに入力します。
"Gases from reactions, fermentation or leaks. Those from burning fuel are counted already.": 化学反応、発酵、漏えいによるガスです。燃料の燃焼によるものは計上済みです。
"The inputs left out are {cut_off_share} of the footprint. The limit is {cut_off_limit}, so enter some of them.": カットオフした投入物は排出量の{cut_off_share}です。上限は{cut_off_limit}のため、一部を算定に含めてください。
"Footprint per kg of product": 製品1 kgあたりの排出量
"Inputs left out, by emissions": カットオフの割合（排出量比）
"Carbon footprint label": カーボンフットプリントラベル
"The label may stand on the product, its package, delivery papers, in brochures and online.": ラベルは、製品本体、容器包装、納品書、パンフレット、ウェブサイトに表示できます。
"Calculated with cfpsite's own general template, which is not an approved PCR.": cfpsite独自の汎用テンプレートによる算定であり、認定されたPCRによるものではありません。
"Cradle to gate. Delivery, use and disposal are not included.": 原材料調達から工場出荷までの値です。流通、使用、廃棄は含みません。
"{product.label.reduction} less than the {product.label.earlier_footprint} declared under {product.label.earlier_declaration}.": "{product.label.earlier_declaration}で宣言した{product.label.earlier_footprint}に比べ、{product.label.reduction}削減しています。"
"Footprint by process": プロセス別の排出量
"Information Disclosure Sheet": 情報開示シート
"For business customers, who use the figure in their own footprint.": この値を自社の算定に使う取引先に向けたものです。
"Footprint by stage": 段階別の排出量
"Site data were collected from {factories.period.start} to {factories.period.end}.": サイトのデータの収集期間は{factories.period.start}から{factories.period.end}までです。
"Emissions are shared with co-products.": 排出量を共製品との間で配分しています。
"Inputs estimated at {cut_off_share} of the footprint are left out.": 排出量の{cut_off_share}と推計される投入物をカットオフしています。

# kinds.yaml and tables.yaml
"A load between two rows of the factor table takes the lower row, which gives the higher emissions.": 積載率が原単位表の2つの区分の間にある場合は、排出量が大きくなる低い方の区分を使います。
"Only the ratio counts, so sales values in any one currency may be entered as yen.": 比率のみを使うため、同一の通貨であれば、外貨建ての販売額も円として入力できます。
"Country of the grid factor": 電力の原単位の対象国
"This factor is for {grid}, but the site is in {country}. Use a local one, or say why it holds there.": この原単位は{grid}のものですが、サイトの所在国は{country}です。現地の原単位を使うか、適用できる理由を記入してください。
"Limit on inputs left out": カットオフの上限
"Scenario: 500 km, 10 t truck, 50 % loaded": シナリオ：500 km、10トントラック、積載率50 %
"Scenario: 50 km, 4 t truck, 50 % loaded": シナリオ：50 km、4トントラック、積載率50 %

# clauses.yaml
"The footprint is for one declared unit, which is a mass, a volume, an area, an amount of energy or a number of pieces.": 算定単位あたりで算定します。算定単位は、質量、体積、面積、エネルギー量、個数のいずれかとします。
"Confirm that the declared unit in words, its amount and its mass all describe the product as it is sold.": 算定単位の名称、数量、質量が、いずれも販売される製品と一致することを確認します。
"The product's fossil and biogenic carbon may be stated. Stored carbon and offsets earn no credit.": 製品中の化石由来炭素と生物由来炭素の量を記載できます。炭素の貯蔵やオフセットは控除しません。
"Gases are weighed over 100 years, by the sixth IPCC report unless another is stated. Biogenic CO2 is reported apart.": 地球温暖化係数は、別に明記しない限りIPCC第6次評価報告書の100年値とします。生物由来のCO2は別に報告します。
"Materials count with their manufacture and their transport to the site, losses included.": 原材料は、ロス分を含め、その製造とサイトまでの輸送を計上します。
"Packaging that leaves with the product counts in the same way, and wholly to this product.": 製品とともに出荷される容器包装も同様に計上し、全量をこの製品の負担とします。
"Production counts the site's electricity, heat, fuel, water and direct emissions. Fuel counts supply and combustion.": 生産段階では、サイトの電力、熱、燃料、水、直接排出を計上します。燃料は供給と燃焼の両方を計上します。
"Waste counts with its transport, its treatment and its fossil carbon if burnt. Recycled waste counts nothing and earns no credit.": 廃棄物は、輸送、処理、焼却される化石由来炭素を計上します。リサイクルされるものは計上せず、控除もしません。
"Confirm that nothing up to the factory gate is missing, other than buildings, machines, offices and staff travel.": 建物、設備、事務部門、従業員の移動を除き、工場出荷までの活動に漏れがないことを確認します。
"Amounts are primary data. Any other class needs a reason.": 活動量は一次データとします。それ以外を使う場合は理由が必要です。
"Confirm the largest amounts and each site's output against bills and records.": 主要な活動量と各サイトの生産量を、請求書や記録と照合して確認します。
"Site data cover one year that ended within the last twelve months. Any other period needs a reason.": サイトのデータは、直近12か月以内に終了した1年間のものとします。それ以外の期間には理由が必要です。
"Electricity takes a factor for the site's country. One for another country needs a reason.": 電力にはサイトの所在国の原単位を使います。他国の原単位を使う場合は理由が必要です。
"Confirm that the factors of the largest lines fit the material, the country and the year.": 排出量の大きい項目の原単位が、素材、国、年に合っていることを確認します。
"An own factor needs evidence and a reason.": 独自原単位には、根拠資料と理由が必要です。
"Several sites are averaged by their output of the product.": 複数のサイトは、この製品の生産量で加重平均します。
"Confirm that every site that makes the product is listed.": この製品を製造するすべてのサイトが記載されていることを確認します。
"A figure that covers other products too is split by mass. Any other basis needs a reason.": 他の製品の分を含む値は、質量で配分します。それ以外の基準には理由が必要です。
"An input that is left out is named, with its mass, an estimate of its emissions and a reason.": カットオフする投入物は、名称、質量、排出量の推計値、理由を示します。
"What is left out may be at most 5 % of the footprint and the estimates together. The estimates are not added to the footprint.": カットオフは、算定結果と推計値の合計の5 %以内とします。推計値は算定結果に加えません。
"Transport counts one way, by fuel used, fuel economy or tonne-kilometres. An unknown load is 50 %.": 輸送は片道とし、燃料法、燃費法、トンキロ法のいずれかで算定します。積載率が不明な場合は50 %とします。
"Without data, purchases travel 500 km in a 10 t truck and waste 50 km in a 4 t truck, both half loaded.": データがない場合、購入品は10トントラックで500 km、廃棄物は4トントラックで50 kmを、いずれも積載率50 %で輸送するものとします。
"Confirm that the 500 km scenario is not used for purchases known to come from much farther away.": はるかに遠方からの調達と分かっている購入品に、500 kmのシナリオを使っていないことを確認します。
"The label and the disclosure sheet say that this is a template and not an approved PCR, and that the figure ends at the gate.": ラベルと情報開示シートには、認定されたPCRではなくテンプレートによること、工場出荷までの値であることを記載します。
"With the panel's approval, the label may add a reduction against an earlier declaration, or the footprint by process.": 検証パネルの承認を得て、過去の宣言に対する削減率やプロセス別の排出量をラベルに追加できます。
"Mass made": 生産量（質量）
"Co-products that are sold share a site's burdens by mass, except what is added after they leave. Any other basis, or a share above a tenth, needs a reason.": "販売する共製品には、分離後に投入するものを除き、拠点の負荷を質量で配分します。他の基準を使う場合や配分が1割を超える場合は、理由が必要です。"
