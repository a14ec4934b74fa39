# The Japanese for the shared kinds, keyed by the English wording.
format: 1

"Date of the declaration": 宣言日
"CO2 per unit of carbon (44/12)": 炭素あたりのCO2量（44/12）
"Outside Japan": 日本国外
"The product": 製品
"Global warming potentials": 地球温暖化係数（GWP）
"The IPCC report whose 100-year values weigh the gases. Figures already given in CO2e stay as they are.": 温室効果ガスの換算に100年値を用いるIPCC報告書です。すでにCO2eで与えられている数値は変わりません。
"Second assessment report (1995)": 第2次評価報告書（1995年）
"Third assessment report (2001)": 第3次評価報告書（2001年）
"Fourth assessment report (2007)": 第4次評価報告書（2007年）
"Fifth assessment report (2013)": 第5次評価報告書（2013年）
"Sixth assessment report (2021)": 第6次評価報告書（2021年）
"In your numbers, what does 1,500 mean?": 入力する数値の「1,500」はどちらの意味ですか
"Until you say, a number like this is not accepted, since it is read both ways around the world.": 国によって読み方が異なるため、選択するまではこの形の数値を受け付けません。
"One thousand five hundred": 千五百（カンマは桁区切り）
"One and a half": 1.5（カンマは小数点）
"Own emission factors": 独自原単位
"Add a factor where the programme's set has none, or where a supplier has given you its own figure. It needs evidence, and the verifier must accept it.": プログラムの原単位セットに該当するものがない場合や、サプライヤーから固有の数値の提供を受けた場合に追加します。根拠資料と検証員の承認が必要です。
"Own factor": 独自原単位
"The supplier, or the publisher of the figure": サプライヤー、または数値の公表元
"Name": 名称
"Emissions": 排出量
"For each": 基準となる単位
"kg": kg
"t": t
"L": L
"m³": m³
"m²": m²
"kWh": kWh
"MJ": MJ
"t-km": トンキロ
"yen": 円
"piece": 個
"Density": 密度
"Class of the factor": 原単位のデータ区分
"Primary, measured by the supplier": 一次データ（サプライヤーによる実測）
"Secondary, from a database or publication": 二次データ（データベースまたは文献）
"Share of your purchases that the measured suppliers deliver": 調達量のうち、実測したサプライヤーが占める割合
"Source": 出典
"Who made the figure, in which document, for which year and place.": 作成者、資料名、対象年、対象地域を記入してください。
"Coverage is enough": 収集割合が十分である
"Flows other than greenhouse gases": 温室効果ガス以外のフロー
"Flow": フロー
"Sulphur oxides": 硫黄酸化物
"Nitrogen oxides": 窒素酸化物
"Chemical oxygen demand": 化学的酸素要求量
"Energy": エネルギー
"Amount": 数量
"Attach the document that this factor comes from.": この原単位の根拠資料を添付してください。
"Say why this factor fits your material or process.": この原単位が対象の材料またはプロセスに適している理由を記入してください。
"The measured suppliers deliver {coverage} of the amount. That is too little to stand for the rest.": "実測したサプライヤーの割合は調達量の{coverage}で、残りを代表するには不十分です。"
"Two own factors replace {replaces}. Keep one.": "{replaces}を置き換える独自原単位が重複しています。1つにしてください。"
"Additional information on the label": ラベルの追加情報
"All of this is optional, and appears on the label only with the panel's approval.": すべて任意です。検証パネルが承認した場合に限り、ラベルに表示されます。
"Show the footprint by process": プロセス別の排出量を表示する
"Show the reduction against an earlier declaration": 過去の宣言に対する削減率を表示する
"Verification ID of the earlier declaration": 過去の宣言の検証番号
"Its footprint, for the same declared unit": その宣言のカーボンフットプリント（同じ算定単位あたり）
"Reduction": 削減率
"The footprint is not below the earlier one, so the label cannot show a reduction.": カーボンフットプリントが過去の値を下回っていないため、ラベルに削減率を表示できません。
"Say why the two declarations can be compared, and what brought the reduction about.": 2つの宣言を比較できる理由と、削減の要因を記入してください。
"Data period": データ収集期間
"First day": 開始日
"Last day": 終了日
"Length of the period": 期間の長さ
"Greatest age of the data": データの経過日数の上限
"The length is right": 期間の長さが適切である
"The period ends before it starts.": 終了日が開始日より前になっています。
"The period has not ended yet. Use data that are already recorded.": 期間がまだ終了していません。記録済みのデータを使用してください。
"These are not the latest data. Say why they are used, and why they still hold.": 直近のデータではありません。このデータを使用する理由と、現在も妥当である理由を記入してください。
"The period is {length} long, not one year. Say why, and why it is typical.": "期間が1年間ではなく{length}です。その理由と、代表性がある根拠を記入してください。"
"Site": サイト
"How the figures were collected": データの収集方法
"Totals from bills, meters and records": 請求書、計量器、記録による総量
"Added up by machine hour or by lot": 機器の稼働時間またはロットごとの積上げ
"Energy of all the site's products, added up the same way": 同じ方法で積み上げた、サイトの全製品のエネルギー使用量
"The site's metered or billed total": 計量器または請求書によるサイト全体の総量
"Added-up total against the metered one": 実測総量に対する積上げ値の比率
"The added-up figures come to {added_up_share} of the site's total. Say why that is near enough.": "積上げ値はサイト全体の総量の{added_up_share}です。この差が許容できる理由を記入してください。"
"Do the entries below cover the whole amount?": 以下の入力で全量を網羅していますか
"Needed for one declared unit": 算定単位あたりの必要量
"Several sites are weighed": 複数のサイトを加重平均する
"Amount supplied": 供給量
"Weight among the sites": サイト間の加重比率
"Amount with no data of its own": 固有のデータがない量
"It takes the average of the entries below.": 以下の入力の平均値を適用します。
"Share with data of its own": 固有のデータがある割合
"Least share with data of its own": 固有のデータが必要な割合の下限
"The entries cover {coverage} of the amount, and the PCR's threshold is {threshold}. Add data for more.": "入力済みのデータは全体の{coverage}で、PCRの基準は{threshold}です。データを追加してください。"
"How the sample was drawn": サンプルの抽出方法
"In proportion to groups, such as size classes": 規模別などの層に比例して抽出（層別抽出）
"In another way": その他の方法
"Data stand in only within a district": データの代用は同一地区内に限る
"District": 地区
"Group in the sample": サンプルが属する層
"Amount that it stands for": 代表する量
"The table of groups must list “{stratum}” once.": "層の表に「{stratum}」を1行だけ記載してください。"
"Suppliers outside the sample": サンプル以外のサプライヤー
"Entry": 項目
"No supplier in “{district}” has data, and another district's may not stand in. Add one from there.": "「{district}」にはデータのあるサプライヤーがなく、他の地区のデータでは代用できません。この地区のサプライヤーを追加してください。"
"Groups of suppliers": サプライヤーの層
"Sort all suppliers into groups, by area, harvest or the like. The sample should mirror them.": すべてのサプライヤーを面積や収穫量などで層に分けてください。サンプルはその構成を反映する必要があります。
"Group": 層
"Number of suppliers in all": サプライヤーの総数
"Number in the sample": サンプル数
"Number in a proportional sample": 比例抽出した場合のサンプル数
"The sample has {sampled} suppliers from this group, which is more than the group holds.": "この層のサンプル数（{sampled}）が、層のサプライヤーの総数を超えています。"
"The sample has {sampled} from this group, where a proportional one has {proportional}. Change the sample, or say why it is not biased.": "この層のサンプル数は{sampled}ですが、比例抽出では{proportional}になります。サンプルを見直すか、偏りがない理由を記入してください。"
"Say why the sample represents all the suppliers.": このサンプルがすべてのサプライヤーを代表する理由を記入してください。
"This figure covers other products too": この数値には他の製品の分も含まれる
"This product's part": 対象製品への配分
"Give both in the same kind of unit. The unit is the basis of the allocation.": どちらも同じ種類の単位で入力してください。その単位が配分の基準になります。
"This product": 対象製品
"All products together": 全製品の合計
"This product's share of the figure": 対象製品への配分比率
"The PCR allows this basis": PCRが認める配分基準である
"This product's part is more than all products together.": 対象製品の量が全製品の合計を超えています。
"This is not the basis of allocation that the PCR sets. Say why it suits better.": PCRが定める配分基準と異なります。この基準のほうが適切である理由を記入してください。
"This product, for the allocation": 配分に用いる対象製品の量
"Its mass, volume, production time or sales value. Give the co-products in the same kind of unit.": 質量、体積、生産時間または販売額です。共製品も同じ種類の単位で入力してください。
"Share after co-products": 共製品への配分後の比率
"Co-products": 共製品
"Co-product": 共製品
"Size against this product": 対象製品に対する比
"Co-product's share": 共製品への配分比率
"Inputs left out (cut-off)": 算定から除外した投入物（カットオフ）
"Name each input that you cannot get data for, and estimate what it would have added.": データを入手できない投入物をそれぞれ挙げ、算入した場合の排出量を推計してください。
"Input left out": 除外した投入物
"Mass": 質量
"Estimated emissions": 推計排出量
"Say why this input is left out, and how you estimated it.": この投入物を除外する理由と、推計の方法を記入してください。
"Fuels and power": 燃料・電力
"Purchased electricity": 購入電力
"Light oil (diesel)": 軽油
"Gasoline": ガソリン
"Kerosene": 灯油
"Heavy oil A": A重油
"Heavy oil B": B重油
"Heavy oil C": C重油
"LPG": LPG
"LNG": LNG
"City gas": 都市ガス
"Coal": 石炭
"Purchased steam or heat": 購入した蒸気・熱
"The site's own wood, bark or husks": サイト内で発生した木くず、樹皮、もみ殻
"Power generated on the site": 自家発電による電力
"Another, by its factor": その他（原単位を指定）
"Water": 水
"Tap water": 上水
"Industrial water": 工業用水
"Wastewater to the sewer": 下水道への排水
"Well or irrigation water (only the pumping counts)": 井戸水・農業用水（揚水のエネルギーのみ計上）
"Wastewater cleaned on the site (only its energy counts)": サイト内で処理する排水（処理のエネルギーのみ計上）
"Waste treatments": 廃棄物の処理方法
"Incineration": 焼却
"Landfill": 埋立
"Crushing": 破砕
"Recycled or sold": リサイクルまたは売却
"Emission factor": 原単位
"This factor is for Japan. Use a local one, or say why it holds there.": これは日本国内の原単位です。現地の原単位を使用するか、現地にも適用できる理由を記入してください。
"Materials": 材料
"Material": 材料
"Choose the factor that is nearest to it. If none fits, add an own factor.": 最も近い原単位を選んでください。該当するものがなければ、独自原単位を追加してください。
"Description": 内容
"Recycled or reused": リサイクル材またはリユース品
"Manufacture": 製造
"A recycled or reused input carries its collection and processing. Say how the factor covers them.": リサイクル材やリユース品には、回収と再生処理の排出量を計上します。原単位がこれらをどのように含んでいるかを記入してください。
"Moulding": 成形
"For a plastic whose factor covers the resin alone.": 原単位が樹脂の製造のみを対象とするプラスチックの場合に選びます。
"This factor covers the resin alone. Add the moulding, unless it is counted elsewhere.": この原単位は樹脂の製造のみが対象です。他で計上していなければ、成形を追加してください。
"The material's factor already covers moulding, so it is counted twice.": 材料の原単位に成形が含まれているため、二重計上になっています。
"Fossil carbon content": 化石由来炭素の含有率
"By mass, from the chemical formula. Polyethylene and polypropylene hold 85.7 %; paper, wood and food hold none.": 化学式から求めた質量比です。ポリエチレンとポリプロピレンは85.7 %、紙、木材、食品は0 %です。
"Biogenic carbon content": 生物由来炭素の含有率
"Its CO2 is reported beside the footprint, not in it.": このCO2はカーボンフットプリントには含めず、別に報告します。
"Fossil and biogenic carbon together are more than 100 %.": 化石由来炭素と生物由来炭素の合計が100 %を超えています。
"Fossil carbon": 化石由来炭素
"Biogenic carbon": 生物由来炭素
"Fuel and electricity": 燃料・電力
"For power or steam made on the site, enter the fuel that made it. Pumping for well water belongs here too.": 自家発電の電力や自家発生の蒸気は、そのために使用した燃料を入力してください。井戸水の揚水に使うエネルギーもここに含めます。
"Fuel or power": 燃料・電力
"For a fuel, it must cover both supply and combustion.": 燃料の場合は、供給と燃焼の両方を含む原単位が必要です。
"Carbon content, as burnt": 燃焼時の炭素含有率
"Supply": 供給
"Combustion": 燃焼
"Supply and use": 供給と使用
"Biomass burnt": バイオマスの燃焼
"Factor for its methane and N2O": メタン・N2Oの排出原単位
"Burning gives off these two as well, and they count. Any CO2 that the factor lists is left out.": 燃焼ではメタンとN2Oも発生し、これらは排出量に計上します。原単位にCO2の値があっても計上しません。
"Methane and N2O from burning": 燃焼によるメタン・N2O
"Without a factor, burning this fuel counts nothing. Choose one, or say why its methane and N2O may be left out.": 原単位がないと、この燃料の燃焼による排出量は計上されません。原単位を選ぶか、メタンとN2Oを除外できる理由を記入してください。
"This power counts nothing itself. Say which row holds the fuel that made it, or that it needs none.": この電力自体には排出量を計上しません。発電用の燃料を入力した行を示すか、燃料が不要であることを記入してください。
"Without a carbon content, this fuel's CO2 is missing from the biogenic figure. The footprint is the same.": 炭素含有率が未入力のため、この燃料のCO2は生物由来CO2の値に含まれません。カーボンフットプリントは変わりません。
"Water and wastewater": 用水・排水
"Supply or treatment": 供給または処理
"Waste": 廃棄物
"Treatment": 処理
"The usual landfill factor is for waste that does not rot. Paper, wood and food need their own.": 標準の埋立の原単位は、分解しない廃棄物が対象です。紙、木材、食品にはそれぞれに合った原単位が必要です。
"Recycling counts": リサイクルを計上する
"This waste counts": この廃棄物を計上する
"Fossil carbon burnt": 化石由来炭素の燃焼
"Biogenic carbon burnt": 生物由来炭素の燃焼
"Shares by treatment": 処理方法別の割合
"Share incinerated": 焼却の割合
"Share landfilled, ash included": 埋立の割合（焼却灰を含む）
"Direct emissions": 直接排出
"Emission": 排出
"Gas": ガスの種類
"Fossil carbon dioxide": 化石由来二酸化炭素
"Biogenic carbon dioxide": 生物由来二酸化炭素
"Fossil methane": 化石由来メタン
"Biogenic methane": 生物由来メタン
"Nitrous oxide": 一酸化二窒素
"Sulphur hexafluoride": 六ふっ化硫黄
"Other greenhouse gases, as CO2e": その他の温室効果ガス（CO2e換算）
"Direct emission": 直接排出
"Means of transport": 輸送手段
"2 t truck": 2トントラック
"4 t truck": 4トントラック
"10 t truck": 10トントラック
"20 t truck": 20トントラック
"Rail": 鉄道
"Bulk carrier": ばら積み船
"Container ship": コンテナ船
"Pusher barge": プッシャーバージ
"Transport": 輸送
"Your own data, leg by leg": 自社のデータを区間ごとに入力
"No transport": 輸送なし
"Mass carried": 輸送質量
"A haul is expected": 輸送が想定される
"Say why there is no transport, for example because both ends are on one site.": 輸送がない理由（発地と着地が同じ敷地内にあるなど）を記入してください。
"Do the routes below cover the whole amount?": 以下の輸送ルートで全量を網羅していますか
"Mass carried for one declared unit": 算定単位あたりの輸送質量
"Routes": 輸送ルート
"Route": 輸送ルート
"Amount carried on this route": このルートの輸送量
"Weight among the routes": ルート間の加重比率
"The route is measured": 実測データのあるルートである
"Split the fuel by something other than mass": 燃料を質量以外の基準で配分する
"Leg": 輸送区間
"Rule for a truck's load": トラックの積載率の扱い
"The next lower load in the table": 表のうち直近下位の積載率
"The nearest load in the table": 表のうち最も近い積載率
"The regression on load and capacity": 積載率と最大積載量による回帰式
"Method": 算定方法
"Fuel used": 燃料使用量（燃料法）
"Distance and fuel economy": 輸送距離と燃費（燃費法）
"Tonne-kilometres": 輸送トンキロ（トンキロ法）
"Vehicle": 輸送手段
"Distance, one way": 輸送距離（片道）
"Load, as a share of capacity": 積載率
"Capacity of the truck": トラックの最大積載量
"Fuel": 燃料
"Fuel economy": 燃費
"What that fuel moved": その燃料で運んだもの
"A load whose mass I know": 質量が分かっている積荷
"The whole amount entered above, and nothing else": 上で入力した全量のみ
"Mass moved with that fuel": その燃料で運んだ質量
"All goods on board together. The fuel is split among them by mass.": 積荷すべての合計です。燃料は質量に応じて配分されます。
"The regression applies": 回帰式を適用する
"The fuel is worked out": 燃料使用量を算定する
"Freight": 輸送トンキロ
"Fuel per tonne-kilometre": トンキロあたりの燃料使用量
"Fuel for the trips": 運行全体の燃料使用量
"Fuel for this cargo": この貨物の燃料使用量
"Factor for this load": この積載率の原単位
"The load is below the table": 積載率が表の下限を下回る
"Transport fuel, supply": 輸送用燃料の供給
"Transport fuel, combustion": 輸送用燃料の燃焼
"The table has no factor for a load under 25 %. Use another method, or an own factor.": 積載率25 %未満の原単位は表にありません。別の算定方法か、独自原単位を使用してください。
"The regression holds for light oil and gasoline only.": 回帰式を適用できるのは軽油とガソリンのみです。
"Fuel and fuel economy must be primary data. Without records, use tonne-kilometres or a scenario.": 燃料使用量と燃費は一次データでなければなりません。記録がない場合は、トンキロ法かシナリオを使用してください。
"This is more than a litre of fuel for each kilogram carried. Check the figures and their units.": 貨物1 kgあたりの燃料が1 Lを超えています。数値と単位を確認してください。
"Bills give LPG and LNG by the volume of the gas, but this factor is for the liquid. Enter the amount in kg or t.": LPGとLNGの請求書の数量は気体の体積ですが、この原単位は液体が対象です。数量をkgまたはtで入力してください。
"Mass of one cubic metre, from the bill": 1 m³あたりの質量（請求書による）
"Your gas supplier states it; if the bill gives cubic metres per kilogram, enter 1 divided by that.": ガス販売事業者に確認し、産気率（m³/kg）で示されている場合はその逆数を入力してください。
"Bills give LPG and LNG by the volume of the gas, which cannot be counted without its mass. Enter your supplier's kg per m³ here, or enter the amount in kg or t.": LPGとLNGの請求書の数量は気体の体積で、質量が分からないと算定できません。販売事業者が示す1 m³あたりのkgをここに入力するか、数量をkgまたはtで入力してください。
"A liquefied gas is given by volume": 液化ガスを体積で入力している
"The volume is that of a gas": 気体の体積である
"This is the density of a liquid, but gas meters measure gas. Correct it, or say which record gives a liquid volume.": これは液体の密度ですが、ガスメーターが計るのは気体の体積です。修正するか、液体の体積であることを示す記録を記入してください。
"Emission factor for the landfill": 埋立の原単位
"Incinerated and landfilled together": 焼却と埋立の合計
"Only {treated_share} is incinerated or landfilled, and the rest counts nothing. Check the shares, or say what shows that it is recycled.": "焼却または埋立の割合が{treated_share}しかなく、残りは計上されません。割合を確認するか、残りがリサイクルされる根拠を記入してください。"
"The shares add up to {treated_share}, so over half of what is burnt would remain as ash. Check them, or say why.": "割合の合計が{treated_share}で、焼却量の半分超が灰として残る計算になります。割合を確認するか、理由を記入してください。"
"Mass of this product alone moved with that fuel": その燃料で運んだ対象製品のみの質量
"Leave out the other goods on board, since the share below splits the fuel among them.": 燃料は下の配分比率で按分されるため、混載した他の貨物は含めないでください。
"This product's share of the fuel": 燃料の対象製品への配分比率
"These figures come to {implied_rate}, which is far from any usual haul. Check the mass moved and its unit, or say why.": "入力値から求めると{implied_rate}となり、通常の輸送とかけ離れています。運んだ質量とその単位を確認するか、理由を記入してください。"
"The leg is not from primary data": 一次データによらない輸送区間である
"It takes the average of the measured routes below.": 以下の実測したルートの平均値を適用します。
"Amount on measured routes": 実測したルートの輸送量
"Amount on all routes": 全ルートの輸送量
"Amount with primary data": 一次データのある輸送量
"Measured routes carry {coverage} of the amount, and the PCR's threshold is {threshold}. Measure more, or add the rest as a route that takes the scenario.": "実測したルートは輸送量の{coverage}で、PCRの基準は{threshold}です。実測を増やすか、残りをシナリオによるルートとして追加してください。"
"The day that you submit, against which the age of your data is judged.": 宣言を提出する日です。データの新しさは、この日を基準に判定します。
"The figure in the supplier's sheet or the database, for one of the unit that you choose next.": サプライヤーの資料やデータベースにある、次に選ぶ単位1つあたりの数値です。
"The unit that the figure is given for, such as kg in “kg CO2e per kg”.": 「kg CO2e/kg」のkgのように、数値の基準となる単位です。
"Needed only where you enter a volume and the factor is per mass, or the other way round.": 数量が体積で原単位が質量あたりの場合、またはその逆の場合にのみ必要です。
"It is primary only if your own supplier worked it out from its own records.": 自社のサプライヤーが自らの記録から算定した場合に限り、一次データになります。
"From your purchase records: their deliveries over all that you bought of this material.": 購買記録から、この材料の調達量全体に占める該当サプライヤーの納入量の割合を求めてください。
"For one of the factor's unit, from the same source.": 同じ出典にある、原単位の基準単位1つあたりの量です。
"Only for a product that has had a verified footprint before.": 過去に検証済みのカーボンフットプリントがある製品に限ります。
"It is printed on the earlier label.": 過去のラベルに記載されています。
"The start of the period that your bills and records cover, usually the latest year or season.": 請求書や記録が対象とする期間（通常は直近の1年間または1作期）の初日です。
"Use the same period for the output and for all that went into it.": 生産量とすべての投入量に、同じ期間を使用してください。
"Answer yes if the site is abroad, where Japanese factors may not hold.": サイトが国外にあり、日本の原単位が当てはまらない可能性がある場合は「はい」を選んでください。
"Choose adding up if you multiplied each machine's use per hour or lot by its hours or lots.": 機器ごとの時間あたり・ロットあたりの使用量に稼働時間やロット数を掛けた場合は、「機器の稼働時間またはロットごとの積上げ」を選んでください。
"Repeat your calculation for everything that the site makes, to test it against the meter.": 計量値と照合するため、サイトの全製品について同じ計算を行ってください。
"From the bills for the same period and the same kind of energy.": 同じ期間、同じ種類のエネルギーの請求書から入力してください。
"Answer no if you have figures for only some, which may then stand for the rest.": 一部のデータしかない場合は「いいえ」を選ぶと、そのデータで残りを代表できることがあります。
"Its part of your product in the period, from delivery or production records, which sets its weight in the average.": 納品記録や生産記録にある期間中の対象製品分の量で、加重平均の重みになります。
"The sample is the suppliers whose figures you enter, and it should mirror them all.": サンプルとはデータを入力するサプライヤーのことで、全体の構成を反映している必要があります。
"The growing area, such as a municipality or a cooperative's district, spelt the same way each time.": 市町村や農協の管内などの産地を、毎回同じ表記で入力してください。
"The name of one of the groups in the table of groups.": 層の表にある名称のいずれかを入力してください。
"What they delivered for this product in the period, from your purchase records.": 購買記録にある、期間中に対象製品向けに納入された量です。
"Count those outside the sample too.": サンプル以外のサプライヤーも含めて数えてください。
"Answer yes if the bill or meter also serves products that are not in the output entered here.": 請求書や計量器の値に、ここで入力した生産量以外の製品の分も含まれる場合は「はい」を選んでください。
"Its mass, or another measure such as volume, hours or sales, from your records for the same period.": 同じ期間の記録にある、対象製品の質量、または体積、時間、販売額などです。
"The same measure for all that the figure covers, this product included.": 対象製品を含め、その数値が対象とするすべての製品についての同じ指標の合計です。
"What was made or sold of it in the same period, from production or sales records.": 生産記録や販売記録にある、同じ期間の生産量または販売量です。
"From your purchase records, on the same basis as the other amounts here.": 購買記録から、ここで入力する他の数量と同じ基準で入力してください。
"A rough figure will do, such as its mass times the factor of a similar material.": 質量に類似材料の原単位を掛けるなどした概算でかまいません。
"Answer yes if this is made, used or done abroad, where a Japanese factor may not hold.": 国外で製造、使用または実施され、日本の原単位が当てはまらない可能性がある場合は「はい」を選んでください。
"From purchase records, delivery notes or the specification, with what is lost in use.": 購買記録、納品書または仕様書から、使用時のロスを含めて入力してください。
"It turns a volume into a mass, and stands in the supplier's specification or safety data sheet.": 体積を質量に換算するための値で、仕様書や安全データシート（SDS）に記載されています。
"Answer yes if it is made from waste, or has been used before.": 廃棄物を原料とするもの、または使用済みのものであれば「はい」を選んでください。
"Add one row for each kind that you have a bill for.": 請求書のある種類ごとに1行ずつ追加してください。
"Add up the bills or meter readings for the whole period, in the unit that they use.": 期間全体の請求書または検針値を、記載されている単位のまま合計してください。
"Give the water that comes in and the wastewater that goes out a row each.": 用水と排水は、それぞれ別の行に入力してください。
"Add up the water or sewerage bills for the whole period.": 期間全体の水道または下水道の請求書を合計してください。
"Leave this blank to use the usual factor for this water.": 空欄のままにすると、この水の標準の原単位を使用します。
"Add up the waste manifests or the contractor's invoices for the whole period.": 期間全体のマニフェストまたは処理業者の請求書を合計してください。
"What is done with it, as the waste manifest or the contractor says.": マニフェストの記載や処理業者の説明による処理方法です。
"By mass, from the municipality's waste statistics.": 自治体の廃棄物統計にある質量比です。
"Ash counts here as well, so the two shares may add up to a little over 100 %.": 焼却灰もここに含めるため、2つの割合の合計が100 %を少し超えることがあります。
"“Fossil” is from oil, coal, gas or minerals, and “biogenic” is from plants or animals.": 「化石由来」は石油、石炭、ガス、鉱物に、「生物由来」は動植物に由来するものです。
"The mass released in the period, from measurements, refill records or your environmental report.": 測定値、補充記録または環境報告書にある、期間中の排出量（質量）です。
"A scenario is the PCR's standard assumption and needs no records; your own data come from the carrier.": シナリオはPCRが定める標準的な仮定で、記録は不要です。自社のデータを使う場合は、運送事業者から入手してください。
"The mass or volume of your goods that went this way in the period, from shipping records.": 出荷記録にある、期間中にこのルートで運んだ対象貨物の質量または体積です。
"Answer yes only to split a mixed load's fuel by volume, sales value or the like.": 混載便の燃料を体積や販売額などで配分する場合に限り、「はい」を選んでください。
"Choose tonne-kilometres if you know only the distance and the vehicle.": 距離と輸送手段しか分からない場合は、トンキロ法を選んでください。
"Trucks go by their greatest load, which the carrier can tell you.": トラックは最大積載量で区分します。最大積載量は運送事業者に確認してください。
"Choose the factor per tonne-kilometre that is nearest to this vehicle.": この輸送手段に最も近い、トンキロあたりの原単位を選んでください。
"From the driver's log or a route planner, without the way back.": 運転日報や経路検索から、復路を含めずに入力してください。
"The mass on board over the truck's greatest load, which the carrier can tell you.": 積荷の質量を最大積載量で割った値です。運送事業者に確認してください。
"The greatest load in its inspection certificate.": 車検証に記載された最大積載量です。
"From fuel receipts or the carrier's report, for one trip or for all of them.": 給油伝票や運送事業者の報告にある、1回または全運行分の燃料使用量です。
"The vehicle's average, from the carrier's or your own driving records.": 運送事業者または自社の運行記録にある、その車両の平均燃費です。
"Choose a load if the fuel is for one trip of several, or if other goods were on board.": 燃料が複数回の輸送のうち1回分の場合や、他の貨物と混載した場合は、「質量が分かっている積荷」を選んでください。
"Its delivery to you": 自社までの輸送
"The supplier declares a delivery of its own. Only one of the two counts.": サプライヤーが輸送を宣言しています。どちらか一方だけを計上します。
"Count the supplier's declared delivery": サプライヤーが宣言した輸送を計上する
"Enter the transport here instead": 代わりにここで輸送を入力する
"The supplier's delivery": サプライヤーの輸送
"The transport is entered here": 輸送をここで入力する
"Delivery, as the supplier declares it": 輸送（サプライヤーの宣言値）
"The supplier's disposal": サプライヤーの廃棄・リサイクル
"The PCR's own disposal counts": PCRの方法で廃棄を計上する
"Mass thrown away": 廃棄される質量
"Disposal, as the supplier declares it": 廃棄・リサイクル（サプライヤーの宣言値）
"Enter the power and fuel that this site uses, or say why there is none.": このサイトで使用する電力と燃料を入力するか、使用しない理由を記入してください。
"A plastic with no fossil carbon gives off no CO2 when it is burnt. Correct this, or say what it is made of.": 化石由来炭素が0のプラスチックは、焼却してもCO2が計上されません。数値を修正するか、素材を記入してください。
"Liquefied gas": 液化ガス
"Truck": トラック
"Greatest load": 最大積載量
"At 25 % load": 積載率25 %
"At 50 % load": 積載率50 %
"At 75 % load": 積載率75 %
"At full load": 積載率100 %
"An own factor serves the sites that make or supply your product, and the rows that choose it. It replaces nothing in the PCR's scenarios, nor in stores, homes and their waste, unless the programme's set has no figure.": "独自原単位は、製品を生産・供給する拠点と、その原単位を選んだ行に適用します。PCRのシナリオや、店舗・家庭とその廃棄物の原単位は置き換えません。ただし、プログラムの原単位セットに値がない場合を除きます。"
"Share that the co-products take": "共製品への配分割合"
"A residue is a co-product only where it is sold, and never shares what is added after it leaves. Where co-products take more than a tenth of the burden, that needs a reason.": "残さは販売する場合に限り共製品とし、分離した後に投入するものは配分しません。共製品への配分が負荷の1割を超える場合は、理由が必要です。"
"Co-products take {co_product_share} of this site's emissions, which is more than a tenth. Check their amounts and units, or say why that is a fair share.": "この拠点の排出量の{co_product_share}が共製品に配分され、1割を超えています。量と単位を確認するか、この配分が妥当である理由を記入してください。"
"It is sold": "販売している"
"What is given away, used on the site or thrown away takes no share of the emissions.": "無償で譲渡するもの、拠点内で使うもの、廃棄するものには排出量を配分しません。"
"It is not sold, so it takes no share. If it is treated as waste, enter it there.": "販売していないため、配分しません。廃棄物として処理する場合は、廃棄物に入力してください。"
"Used only after the co-products have left": "共製品を分離した後にのみ使用する"
"Answer yes if none of it serves the co-products. This product then carries all of it.": "共製品にはまったく使われない場合は「はい」を選んでください。全量をこの製品に計上します。"
"Not shared with the co-products": "共製品に配分しない分の補正"
"A haul on a scenario is no primary data. It counts for its own load, but neither towards the coverage nor in the average that stands in for the others.": "シナリオによる輸送は一次データではありません。その輸送量の分は計上しますが、カバー率にも、他の経路に適用する平均にも含めません。"
"A leg is not from primary data. Say what its distance, vehicle and load are based on.": "一次データによらない輸送区間があります。距離、車両、積載率の根拠を記入してください。"
"Use it everywhere in place of": 一括して置き換える原単位
"The PCR's scenarios, stores and homes keep the programme's factor. Leave this blank to choose the factor yourself, row by row.": "PCRのシナリオ、店舗、家庭にはプログラムの原単位をそのまま使います。行ごとに原単位を選ぶ場合は、空欄のままにしてください。"
