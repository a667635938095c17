; Turkish stems from Zemberek's dictionary, by Ahmet A. Akın, Mehmet D. Akın and contributors,
; under the Apache License 2.0: see NOTICE.md. tools/turkish_lexicon.py converts it to this file.

((küçücük perişan) (ADJ ($COUNT 1)))
((gri kesme) (ADJ ($COUNT 1)) (N ($COUNT 1)))
((aynı bazı başka her ilgili) (ADJ ($COUNT 127)))
((böyle nasıl yeni) (ADJ ($COUNT 127)) (ADV ($COUNT 127)))
((güzel ilk iyi karşı zor) (ADJ ($COUNT 127)) (ADV ($COUNT 127)) (N ($COUNT 127)))
((kadın çocuk) (ADJ ($COUNT 127)) (N $AMEND ($COUNT 127)))
((alt büyük doğru dış gerçek orta tüm yaş ön) (ADJ ($COUNT 127)) (N ($COUNT 127)))
(genel (ADJ ($COUNT 127)) (V))
((acil aykırı bağımsız bilinen binlerce cinsel demokratik eşit geniş ilginç ince kapalı küresel
  maddi mali mensup modern nükleer olumlu olumsuz sorumlu toplu yasal yerel yeterli yılmaz zengin
  özgür)
  (ADJ ($COUNT 15)))
((aşırı gizli memnun sağlam sert temiz yavaş) (ADJ ($COUNT 15)) (ADV ($COUNT 15)))
((aylık aşağı canlı peşin soğuk yalnız yukarı çeyrek üstelik) (ADJ ($COUNT 15)) (ADV ($COUNT 15))
  (N ($COUNT 15)))
((dost kalp ırak) (ADJ ($COUNT 15)) (N $AMEND ($COUNT 15)))
(taş (ADJ ($COUNT 15)) (N $AMEND ($COUNT 15)) (V (AORIST LOW)))
((arap aziz basit batı bedel cami civar dahi demir dolu doğu düşük eksik emekli esas fatih geçici
  geçmiş güney hakim jandarma kalite kart kupa kuzey memur net ortalama problem sevgili siyah sıcak
  tip yalan yangın yarar yasak yazar yazılı yeşil yıldırım çelik çift şeker)
  (ADJ ($COUNT 15)) (N ($COUNT 15)))
(metin (ADJ ($COUNT 15)) (N ($COUNT 15)) (N (DROP PLUS) ($COUNT 15)))
((ek sağ sol) (ADJ ($COUNT 15)) (N ($COUNT 15)) (V (AORIST LOW) ($COUNT 3)))
((acı kara koca) (ADJ ($COUNT 15)) (N ($COUNT 15)) (V))
(hapis (ADJ ($COUNT 15)) (N (DROP PLUS) ($COUNT 15)))
(kayıp (ADJ ($COUNT 15)) (N (DROP SOFT) ($COUNT 15)))
(bol (ADJ ($COUNT 15)) (N (HARMONY FRONT) ($COUNT 15)))
(ama (ADJ ($COUNT 255)))
(yok (ADJ ($COUNT 255)) (ADJ (SOFT PLUS) ($COUNT 255)) (ADV ($COUNT 255)) (N ($COUNT 255)))
(ne (ADJ ($COUNT 255)) (ADV ($COUNT 255)) (INTJ ($COUNT 255)) (N ($COUNT 255)))
(bir (ADJ ($COUNT 255)) (ADV ($COUNT 255)) (NUM ($COUNT 255)))
(insan (ADJ ($COUNT 255)) (N $AMEND ($COUNT 255)))
(son (ADJ ($COUNT 255)) (N ($COUNT 255)) (NUM ($COUNT 255)))
(var (ADJ ($COUNT 255)) (N ($COUNT 255)) (V ($COUNT 31)))
(ara (ADJ ($COUNT 255)) (N ($COUNT 255)) (V ($COUNT 63)))
(iç (ADJ ($COUNT 255)) (N ($COUNT 255)) (V (AORIST LOW) ($COUNT 15)))
(hak (ADJ ($COUNT 255)) (N (DOUBLE PLUS) ($COUNT 255))
  (N (HARMONY FRONT) (DOUBLE PLUS) ($COUNT 255)))
((acar ahlaki akademik alçak amatör anayasal arif babacan bambaşka bağımlı bağışık başlıca belirsiz
  berbat bilindik bilinmeyen birebir biyolojik bölücü cahil cari cazip cemil cinsi coğrafi coşkun
  davalı dayanıklı deli devasa devri dindar diplomatik duyarlı düzce entegre enteresan ergin ertesi
  etnik eşcinsel fazıl fiili galip gergin geçersiz gökçek görmez görsel göçmen güncel gür güvenilir
  haberdar ham hamile hassas hayran hissi ideolojik inandırıcı kamil karmaşık karışık kaçınılmaz
  kerim kimyasal korkunç kutlu kutsal kör layık mahrum mahsur mail maksimum mecbur mert mesleki
  meşhur meşru mimari mini minik muammer muazzam muhtaç muhtemel mutsuz muzaffer müdahil müsait
  nakli necip negatif nihai olağan olgun organik otomatik oğuz parlak perakende pis pişman politik
  pop pozitif razı reel restore rezil sadık saklı salak saldırgan sanal sarışın saygın selim semih
  sevimli soylu sportif suçlu sıkıcı tedirgin teknolojik turistik tutuk tüzel unutulmaz vahim vahşi
  yapay yasadışı yeter yolsuz yorgun yumuşak zanlı çevik çiğ çılgın öbür öteki özgü özgün şahsi
  şeffaf şen şirin)
  (ADJ ($COUNT 3)))
((acımasız ani bayağı bedava belirgin boşuna cesur daim denli ekstra iğrenç kendiliğinden koyu nadir
  nice sade salt sınırsız yepyeni)
  (ADJ ($COUNT 3)) (ADV ($COUNT 3)))
(acele (ADJ ($COUNT 3)) (ADV ($COUNT 3)) (N ($COUNT 3)))
(direkt (ADJ ($COUNT 3)) (ADV (SOFT PLUS) ($COUNT 3)))
((acayip aptal hain mübarek pes tuhaf) (ADJ ($COUNT 3)) (INTJ ($COUNT 3)))
(kurt (ADJ ($COUNT 3)) (N $AMEND ($COUNT 3)))
(uç (ADJ ($COUNT 3)) (N $AMEND ($COUNT 3)) (V (AORIST LOW)))
((ahşap amir anlık artı asfalt atık baskın belgesel beton blok bok buz cam cerrahi ceviz deneme deri
  dinamik eksi elvan engin esmer estetik etik fail fakir genetik gümüş günah gündelik güneydoğu
  haram has hayati inci ipek kaba kamyon karaca kare kemik komşu kral kronik kurşun kutu kömür
  körfez kıran kızıl litre lojistik mahkum masum matematik meşin mobil muhalif objektif pamuk parmak
  pembe plastik pratik romantik saf tahta talip taze teker yanlı yasemin yedek yuvarlak zeytin
  ziyade çakır çamur çelebi çıplak ölçek şair şerif şeytan şişe şok)
  (ADJ ($COUNT 3)) (N ($COUNT 3)))
(şık (ADJ ($COUNT 3)) (N ($COUNT 3)) (N (DOUBLE PLUS) ($COUNT 3)))
(nazım (ADJ ($COUNT 3)) (N ($COUNT 3)) (N (DROP PLUS) ($COUNT 3)))
((kıl kır) (ADJ ($COUNT 3)) (N ($COUNT 3)) (V (AORIST LOW) ($COUNT 3)))
(bay (ADJ ($COUNT 3)) (N ($COUNT 3)) (V (AORIST LOW) ($COUNT 7)))
((düz toz şiş) (ADJ ($COUNT 3)) (N ($COUNT 3)) (V (AORIST LOW)))
(damla (ADJ ($COUNT 3)) (N ($COUNT 3)) (V))
(nakil (ADJ ($COUNT 3)) (N (DROP PLUS) ($COUNT 3)))
((federal ideal metal meşgul orijinal) (ADJ ($COUNT 3)) (N (HARMONY FRONT) ($COUNT 3)))
(haluk (ADJ ($COUNT 3)) (N (SOFT MINUS) ($COUNT 3)))
(dik (ADJ ($COUNT 3)) (V (AORIST LOW)))
(ulu (ADJ ($COUNT 3)) (V))
((ali birkaç değerli doğal ekonomik etkin gerekli güçlü hasta herhangi mümkün sayılı siyasi süper
  uluslararası uygun yabancı yetkili çeşitli)
  (ADJ ($COUNT 31)))
((ayrı beraber boş ciddi hazır hoş hızlı sürekli tabii) (ADJ ($COUNT 31)) (ADV ($COUNT 31)))
(ileri (ADJ ($COUNT 31)) (ADV ($COUNT 31)) (INTJ ($COUNT 31)) (N ($COUNT 31)))
(top (ADJ ($COUNT 31)) (ADV ($COUNT 31)) (N $AMEND ($COUNT 31)))
((ağır beri falan kolay yanlış yarı) (ADJ ($COUNT 31)) (ADV ($COUNT 31)) (N ($COUNT 31)))
(asıl (ADJ ($COUNT 31)) (ADV ($COUNT 31)) (N (DROP PLUS) ($COUNT 31)) (V))
(sık (ADJ ($COUNT 31)) (ADV ($COUNT 31)) (V (AORIST LOW)))
(rahat (ADJ ($COUNT 31)) (ADV (SOFT PLUS) ($COUNT 31)) (INTJ (SOFT PLUS) ($COUNT 31))
  (N (SOFT PLUS) ($COUNT 31)))
(serbest (ADJ ($COUNT 31)) (ADV (SOFT PLUS) ($COUNT 31)) (N ($COUNT 31)))
(tamam (ADJ ($COUNT 31)) (INTJ ($COUNT 31)))
(kardeş (ADJ ($COUNT 31)) (INTJ ($COUNT 31)) (N $AMEND ($COUNT 31)))
((ana tabi) (ADJ ($COUNT 31)) (INTJ ($COUNT 31)) (N ($COUNT 31)))
((hayvan toprak yıldız) (ADJ ($COUNT 31)) (N $AMEND ($COUNT 31)))
((arka beyaz can emin kamu kırmızı lider ortak sarı sivil spor teknik temel tür türlü uzak uzman üst
  üstün)
  (ADJ ($COUNT 31)) (N ($COUNT 31)))
(ak (ADJ ($COUNT 31)) (N ($COUNT 31)) (V (AORIST LOW) ($COUNT 15)))
(normal (ADJ ($COUNT 31)) (N (HARMONY FRONT) ($COUNT 31)))
(kaç (ADJ ($COUNT 31)) (V (AORIST LOW) ($COUNT 15)))
((belli birçok diğer lazım milli mutlu yaklaşık özel) (ADJ ($COUNT 63)))
((biraz fazla hemen kötü pek uzun) (ADJ ($COUNT 63)) (ADV ($COUNT 63)))
(öyle (ADJ ($COUNT 63)) (ADV ($COUNT 63)) (INTJ ($COUNT 63)))
(geri (ADJ ($COUNT 63)) (ADV ($COUNT 63)) (INTJ ($COUNT 63)) (N ($COUNT 63)))
(hayır (ADJ ($COUNT 63)) (ADV ($COUNT 63)) (INTJ ($COUNT 63)) (N (DROP PLUS) ($COUNT 63)))
(güç (ADJ ($COUNT 63)) (ADV ($COUNT 63)) (N $AMEND ($COUNT 63)))
((artık açık içeri kısa tam tek) (ADJ ($COUNT 63)) (ADV ($COUNT 63)) (N ($COUNT 63)))
(yakın (ADJ ($COUNT 63)) (ADV ($COUNT 63)) (N ($COUNT 63)) (V))
(az (ADJ ($COUNT 63)) (ADV ($COUNT 63)) (V (AORIST LOW)))
((asker baba hava) (ADJ ($COUNT 63)) (N $AMEND ($COUNT 63)))
(eş (ADJ ($COUNT 63)) (N $AMEND ($COUNT 63)) (V (AORIST LOW)))
((bütün değişik erkek küçük yardımcı örnek üye) (ADJ ($COUNT 63)) (N ($COUNT 63)))
(gerek (ADJ ($COUNT 63)) (N ($COUNT 63)) (V ($COUNT 255)))
(eski (ADJ ($COUNT 63)) (N ($COUNT 63)) (V))
(sosyal (ADJ ($COUNT 63)) (N (HARMONY FRONT) ($COUNT 63)))
(genç (ADJ ($COUNT 63)) (N (SOFT PLUS) ($COUNT 63)))
((adil aksi antik asgari belirli bilimsel bireysel birleşik birtakım demokrat dini dönük dürüst
  düzenli egemen finansal geçerli keskin kocaman kültürel laik manevi maruz mağdur mağlup mezun
  milyonlarca muhteşem nato olası olağanüstü pahalı popüler profesyonel psikolojik sahte sakin
  siyasal stratejik tutuklu ucuz ufak yakışıklı yalçın yavuz yaygın yetersiz yoksul yoğun yüce
  yüzlerce zeki zorunlu çağdaş çetin çirkin üzgün)
  (ADJ ($COUNT 7)))
((anında dayalı dikkatli hafif hayli mükemmel samimi) (ADJ ($COUNT 7)) (ADV ($COUNT 7)))
(çabuk (ADJ ($COUNT 7)) (ADV ($COUNT 7)) (INTJ ($COUNT 7)))
((dar düzgün fena katı kaçak malum seri sıkı tatlı) (ADJ ($COUNT 7)) (ADV ($COUNT 7))
  (N ($COUNT 7)))
(er (ADJ ($COUNT 7)) (ADV ($COUNT 7)) (N ($COUNT 7)) (V (AORIST LOW) ($COUNT 7)))
(çap (ADJ ($COUNT 7)) (ADV ($COUNT 7)) (N ($COUNT 7)) (V (AORIST LOW)))
((garip harika müthiş) (ADJ ($COUNT 7)) (INTJ ($COUNT 7)))
(efendi (ADJ ($COUNT 7)) (INTJ ($COUNT 7)) (N ($COUNT 7)))
((araba ağaç bardak) (ADJ ($COUNT 7)) (N $AMEND ($COUNT 7)))
((afet aktif alternatif baz benzeri bordo bozuk cümle derin dev düşman elektronik gezi hanım hukuki
  insani içerik içim kahraman kalabalık karanlık komik kritik kırık lüks maden mavi moda organize
  paralel paşa potansiyel saçma sinir tanık tel ters ticari usta yarım zayıf çekici ölü öz)
  (ADJ ($COUNT 7)) (N ($COUNT 7)))
((kadir katil) (ADJ ($COUNT 7)) (N ($COUNT 7)) (N (DROP PLUS) ($COUNT 7)))
(al (ADJ ($COUNT 7)) (N ($COUNT 7)) (V ($COUNT 511)))
(dal (ADJ ($COUNT 7)) (N ($COUNT 7)) (V (AORIST LOW)))
(kuru (ADJ ($COUNT 7)) (N ($COUNT 7)) (V))
(yurtdışı (ADJ ($COUNT 7)) (N (COMPOUND PLUS) (SOFT MINUS) ($COUNT 7)))
(vakıf (ADJ ($COUNT 7)) (N (DROP PLUS) ($COUNT 7)))
((global radikal) (ADJ ($COUNT 7)) (N (HARMONY FRONT) ($COUNT 7)))
((bilimdışı dizaltı duyudışı hıyarağası kavuniçi kulakaltı kutupaltı seribaşı)
  (ADJ (COMPOUND PLUS) (SOFT MINUS)))
((balköpüğü başbelası camgöbeği devetüyü elyazması erdişi gerçekdışı vapurdumanı çevrimiçi)
  (ADJ (COMPOUND PLUS) (SOFT MINUS)) (N (COMPOUND PLUS) (SOFT MINUS)))
(ehem (ADJ (DOUBLE PLUS)))
(zıt (ADJ (DOUBLE SOFT)) (N (DOUBLE SOFT)))
(çakırkeyif (ADJ (DROP PLUS)) (ADV))
((liberal makul) (ADJ (HARMONY FRONT) ($COUNT 3)))
(meçhul (ADJ (HARMONY FRONT) ($COUNT 3)) (N ($COUNT 3)))
(dijital (ADJ (HARMONY FRONT) ($COUNT 3)) (N (HARMONY FRONT) ($COUNT 3)))
((alemşümul anormal asosyal astropikal atonal banal berkemal brakisefal cevval cihanşümul elipsoidal
  enstrümantal faal hormonal jeotermal maksimal medikal mental muvakkat tropikal âlemşümul)
  (ADJ (HARMONY FRONT)))
(pürdikkat (ADJ (HARMONY FRONT)) (ADV (SOFT PLUS)))
(biyomedikal (ADJ (HARMONY FRONT)) (N))
(mutlak (ADJ (SOFT MINUS) ($COUNT 3)) (ADV ($COUNT 3)))
(muhakkak (ADJ (SOFT MINUS) ($COUNT 3)) (ADV (SOFT MINUS) ($COUNT 3)))
((ablak acımtırak acırak aerolojik bombok borak dertop despotik hazık mefluç mutabık muzdarip
  olimpik)
  (ADJ (SOFT MINUS)))
(şakrak (ADJ (SOFT MINUS)) (ADV))
(art (ADJ (SOFT PLUS) ($COUNT 15)) (N (SOFT PLUS) ($COUNT 15)) (V (AORIST LOW) ($COUNT 63)))
(çok (ADJ (SOFT PLUS) ($COUNT 255)) (ADV ($COUNT 255)))
(mesut (ADJ (SOFT PLUS) ($COUNT 3)))
(lanet (ADJ (SOFT PLUS) ($COUNT 3)) (INTJ (SOFT PLUS) ($COUNT 3)) (N ($COUNT 3)))
(gök (ADJ (SOFT PLUS) ($COUNT 3)) (N $AMEND ($COUNT 3)))
((cennet ibaret karşıt müebbet pilot) (ADJ (SOFT PLUS) ($COUNT 3)) (N ($COUNT 3)))
((kağıt lacivert levent standart yiğit) (ADJ (SOFT PLUS) ($COUNT 3)) (N (SOFT PLUS) ($COUNT 3)))
(mevcut (ADJ (SOFT PLUS) ($COUNT 31)) (N (SOFT PLUS) ($COUNT 31)))
((paket sabit sakat somut) (ADJ (SOFT PLUS) ($COUNT 7)) (N ($COUNT 7)))
((denk çeşit) (ADJ (SOFT PLUS) ($COUNT 7)) (N (SOFT PLUS) ($COUNT 7)))
((ablavut alaminüt antiasit antropoit anut armut camit cedit civanmert cömert doğrudürüst dürüşt
  ehlisünnet ehlizevk endirekt envaiçeşit frijit gayrimahdut haşat hemdert hercümerç hilafıhakikat
  homolog hoşnut kompozit kâğıt limitet maderzat mahdut maksut mankurt matrut mefret merbut mevrut
  meşhut muannit muktesit mutekit muvahhit müfit müfsit mülhit münferit müstebit müstenit müteaddit
  mütekait mütereddit mütesanit mütevellit mütezayit müttehit müşkülpesent namert namevcut namüsait
  nemrut pog presbit rakit reşit rijit sakit samut saprofit yalınkat zahit züğürt âkit çarkıt şedit
  şekilperest)
  (ADJ (SOFT PLUS)))
((lakayıt motamot nevmit) (ADJ (SOFT PLUS)) (ADV (SOFT PLUS)))
(transit (ADJ (SOFT PLUS)) (ADV (SOFT PLUS)) (N))
(dehşet (ADJ (SOFT PLUS)) (INTJ (SOFT PLUS)) (N))
(müstait (ADJ (SOFT PLUS)) (N (DOUBLE SOFT)))
((akit hasut vahit varit) (ADJ (SOFT PLUS)) (N (DROP SOFT)))
(pürsıhhat (ADJ (SOFT PLUS)) (N (HARMONY FRONT)))
((angut azat babayiğit cellat danişment elipsoit fesat haset hibrit hiperboloit inat izbandut kadit
  küşat lahut likit meret mucit mücerret tirit tüvit ukubet velut yezit zait zümrüt şetlant)
  (ADJ (SOFT PLUS)) (N (SOFT PLUS)))
((mahlut meskut) (ADJ (SOFT PLUS)) (N (SOFT PLUS)) (N))
((bakterisit bayat buklet bürokrat cenabet despot dinamit fizyokrat girift gudubet hakperest
  hayalperest hodpesent hoşsohbet hudayinabit ibret illet iskelet jorjet kaput kazulet kaşalot koket
  kontrast kozmopolit kristaloit lakayt layemut maceraperest mahut mazbut menfaatperest meskût
  mevkut mevut meşrut muhtelit mukayyet musallat musibet mutavaat muttarit müfrit mültefit mümbit
  münhat mürtet müstefit otodidakt otokrat pitoresk podösüet putperest pürhiddet pırpıt romanesk
  sepet sermest soyut tanjant teknokrat tendürüst yakut zabit zendost zihayat zikıymet özerk
  şehvetperest)
  (ADJ (SOFT PLUS)) (N))
((abat abazan abecesayısal abstre absürt abullabut abus aceleci acul acıklı acımtrak adamcıl adapte
  adcı adi adli afacan afaki afif afife afişe agah agnostik agresif agâh ahdi ahdî ahenktar ahmak
  ahraz ailevi ajitatör ajite akil akim akkor akli aklî aklıevvel akman akrobatik akromatik
  aktinolojik aktüel aktüeryal akur akut akçıl akılalmaz akıldışı akışkan akışmaz akşın alabacak
  alabros alafranga alakadar alamerikan alaten alaşağı albinos aldanç aldırmaz alegorik aleni alenî
  alerjik alesta aleyhtar alfabetik algın alifatik alikıran alil aliyyülala aliyyülâlâ alkalik
  alkolik allahlık allame almaşık alp altmışlık altüst altız alyon alçacık alçakgönüllü alçarak
  alüfte alüvyal alık alıngan alışkan alışkın alışık amade amansız ameli amelî amfibik amiyane amorf
  ampirik ampirist ampute amudi anacıl anaerkil anaerobik anakronik analitik analjezik analog
  analojik ananevi anarşik anatomik andaval androsefal anemik anestezik anesteziyolojik angaje
  angora angın ankastre anlamdaş anlaşılmaz anlışanlı anonim anorganik ansiklopedik antarktik
  antibakteriyel antidemokratik antidiüretik antiemperyalist antihijyenik antikapitalist
  antikomünist antinükleer antipatik antipersonel antisemit antisemitik antisemitist antiseptik
  antitonal antiviral antivirüs antolojik antropolojik antropozoik apacı apalak apaydın apayrı
  apaşikar apokaliptik apolitik aposteriori apriori apışak apışık arabozan aranje ardışık ardışıl
  argın ari aristokrat aristokratik aritmik arkaik arkeolojik arkeometrik arktik arlanmaz armonize
  armudi aromatik arsıulusal arsız artağan artistik artzamanlı arzani arız arızi asal aseksüel
  asenkron aseptik asetik asi asil asilzade asimetrik asimile askeri askerî askıntı asli aslî asorti
  asortik asri astigmat astrolojik astronomik asude asık ataerkil atavik ate ateist ateşin
  ateşperest atik atletik atmosferik atomal atomik atılgan avanak avantüriye avantüriyer avare
  avdeti avdetî aydın aylak aymaz ayni ayrışık aysar ayyar ayyaş ayıboğan azami azgelişmiş azgın
  açgöz açgözlü açıkgöz ağarık ağlak ağlamaklı ağırayak ağırbaşlı ağırcanlı ağırelli ağızcıl ağızsıl
  aşikar aşikâr aşina aşkın babacıl babayani babaçko bahtiyar bakarkör baki bakir bakire bakteriyel
  bakteriyolojik baldudak baliğ balonvari balıketi bani barbar bariz barışsever barışçıl barışık
  basari bastıbacak basık batakçıl bati batkın battal batıl batıni bayrı baysal bazal bazik bağdadi
  bağdadî bağdaşmaz bağdaşık bağlaşık bağnaz bağırgan bağırtkan başabaş başat başdöndürücü başlı
  baştansavma baştançıkarıcı baştanımaz becerikli beceriksiz bed bedbaht bedbin bedeni bedenî bedhah
  bedihi bedihî bednam behimi beklenmedik beklenmez bekri beleş belgin belgisiz belirtik beliğ
  bellibaşlı benbenci benci bencil benimki beniçinci benmerkezci benzeşik berdevam bereli berhane
  berhava berhayat berhudar beribenzer beriki berk berrak besbedava besbeter besili beslenen
  bestseller beter beyazımsı beyazımtırak beyinsiz beynamaz beynelmilel bezeli beğenilir beğenir
  beşeri beşerî beşiz beşuş biaman bibaht bibehre bibliyofil bibliyografik bidar bigane bigâne
  bigünah bihuş bikarar bildik bilecen bileyici bilge bilinmedik bilinmez bilir bilişsel bilumum
  binbir bipolar birbaşına bireyüstü biricik birincil birleşen birörnek biseksüel bitap bitaraf
  bitek bitik bitirim bitişken bitkin bitkisel bivefa biyografik biyometeorolojik biyonik bizimki
  biçare bloke bodur bohem boktan bomboz bomboş bonkör bordomtırak bozarık bozrak bozukdüzen bozuşuk
  boğuk boğunuk boşboğaz bromhidrik bronşiyal brüt budala bulaşkan bulaşıcı buldumcuk bumburuşuk
  bumbuz bunak buncağız bungun bunlu burjuva burkuk burnaz buruşuk busbulanık buyurgan bâtıni bîçare
  böcekçil bölgesel bölünmez bön börtük bücür bükey bükük bükülgen bükülü bürokratik bürülü bütüncül
  bütünler bütünleyen bütünleşik büyücek büyütken büzüşük büğrü bıdık bıkkın cadaloz caiz calip
  canalıcı canayakın canciğer canhıraş cascavlak cavalacoz cavlak caygın cazibedar cebri cebrî
  cefakar cefakeş cefakâr cehennemi cehennemî celi celil cemi cengaver cengâver cennetmekan
  cennetmekân centilmen cenubi cesim cevabi cevizi cevizî cevvi cezai cezri cezrî cici cihanşinas
  cillop cilvebaz cilvekar cilvekâr cimbakuka cimri cinai cingöz cinsî cismani cismanî
  cumhuriyetperver cüce cüda cünüp cüretkar cüretkâr cüzi cıbıl cıbıldak cılk cılkava cırtlak cıvık
  cızbız dahili daimi daimî dairevi dakik dalgacı dalgalı dalgasız daltaban dalyarak damaksıl damalı
  damardaraltan damargenişleten damdazlak damıtık dandik daniska danslı danssız danışıklı dapdar
  dapdaracık daracık daraç daraş dargın darmadağın darmadağınık darmaduman darılgan dasdaracık
  davalık davetkar davetkâr davudi dayanıksız dayanılmaz dayanışık daz dazlak dağcıl dağlı dağlık
  dağınık dağıtık debdebeli debdebesiz debil deccal defakto defansif deforme degaje dehhaş deist
  dejenere deklare dekoratif dekore delifişek delimsirek delişmen demagojik demevi deminki demkeş
  demode demografik demoralize deneyüstücü deni denizaşırı denktaş densiz depderin deplase derbeder
  derişik dermatolojik dermeyan derneşik deruni deryadil deskriptif dessas destani determinist
  detone devalüe devingen devitken devrik devrisi devrî dezenfektan dezenfekte değerbilir değersiz
  değgin değişkin değişmez deşifre deşik didingen didişken dikbaşlı dikgen dikili dikkafalı dilbaz
  dillek dilsever dingildek dingin dinî dipdinç dipdiri direngen direşken diri disipline diskalifiye
  divane diyabetik diyakronik diyalektolojik diğerkam diğerkâm dişil dişlek dokunaklı dokunmatik
  dokunulmaz dokuzuz dokümanter dolaşık dolgun dolusu dominant donsuz donuk dopdolu doru doygun
  doymaz doyumsuz doğasever doğaüstü doğrusuz doğurgan dramatik dramatize dubleks dudaksıl dupduru
  dural durağan durendiş durgun duru duruksun duyar duygan duygun duyuüstü duçar dâhilî dökük dölek
  dönek dönencel dönüşlü dönüşsüz dördüz dörtköşe dövülgen dövüşken döşeli döşemelik düalist dümdüz
  dünyevi dürülü düzenbaz düzenleşik düzeyli düzeysiz düzmece düçar düşey düşkün düşüncel düşüntülü
  dımdızlak dızlak dızman dığdığı dışadönük dışbeslenen dışbükey dışlak dışrak dıştan dışınlı ebedi
  ebedî ebleh ebruli ebrulu ecnebi edebi edebiyatsever edebî edilgin edna efdal efemine efkarlı
  efkârlı efsanevi efsunkar efsunkâr egoist egosantrik egosantrist egzistansiyalist egzotik ehli
  ehlikitap ehlî ehven ekarte ekili eklektik ekli ekolojik ekose eksantrik ekspresyonist ekstrem
  ekzotermik ekümenik ekşimsi ekşimtırak elastik elastiki elbiselik elektrobiyolojik elektrojen
  elektromanyetik elektronegatif elektropozitif elektroteknik elezer eleştirel elgin eliaçık elifi
  elifî elim elimine eliptik elit elverişli elverişsiz elyapımı elzem embesil embriyolojik emektar
  emperyalist empoze empresyonist emzikli enayi endemik endoskopik endotermik endüstriyel enek
  enerjik enez eneze enfes enjekte enküçük enstrümental entelektüel enternasyonalist enterne
  entipüften entomolojik envaitürlü epidemik epidemiyolojik epik epileptik epistemolojik ergen
  ergonomik erigen eril erincek eriten erişkin erkekçil erkin erotik erzel esasi esatiri esatirî
  esbak esen eskülabi eslek esnek espressivo espritüel esrarengiz esrik essah etimolojik etiyolojik
  etnolojik etnoğrafik etobur etolojik ettirgen etçil evaze evcil evcimen evgin evirgen evirtik evli
  evrik evrilir evrişik evvelsi evvelâ ezeli ezelî ezgin ezilgen ezoterik eçhel eğinik eğitsel
  eşanlamlı eşanlı eşbiçimli eşdeğerli eşdüzey eşeksenli eşevreli eşitliksever eşkenar eşlenik
  eşleşik eşmerkezli eşref eşsıcak eşyapılı eşyönlü eşyükselti eşzamanlı eşzamansız eşçinsel
  eşçözümlü eşşoğlu fabrikasyon fahiş fahur faik failimuhtar fakirane falanca fanatik fanfan farazi
  farazî farfara fariğ farmakolojik fasarya fasit faydacıl faziletkar faziletkâr fazlacana faşizan
  feci fedakar fedakâr federatif feminen fenni fennî fenomenal ferdi ferdî feri ferih feriştah
  fersude ferî fettan fettane fevkalade fevkalbeşer fevkalâde feyyaz figüratif fiilî fikri fikrî
  fiks filolojik filozofik finalist finanse fingirdek fiskal fitopatolojik fizyolojik fodul fokurdak
  folklorik fonksiyonel fonojenik formalist formalık formel formüle fos fosforışıl fotojen fotojenik
  fotomekanik fotoğrafik frapan frenolojik frigorifik fundamentalist fuşya fürumaye füsunkar
  füsunkâr fütürist fütüristik fıkırdak fırlak gabi gaddar gaffar gafil gafur galiz galvanize gammaz
  gani garazkar garazkâr gariban gayretkeş gayrikabil gayrimemnun gayrimeskun gayrimeskûn gayrimeşru
  gayrimuayyen gayrimuntazam gayrimümkün gayriresmi gayriresmî gayrisafi gayrıresmi gayur gazışıl
  gebe geberik gebeş geda gelen geleğen gelişkin gencecik genelgeçer genzek genzel gençten geometrik
  gepegenç gerikalmış gerilek gerizekalı gerzek geveze gezenti gezeğen gezgin gezmen geçen geçirgen
  geçkin gibisi giranbaha girgin giriftar girişik girişken giyinik gizil grafolojik grimtırak gödeş
  gökbilimsel gökmen gölcül gölgecil gömgök gömük gömülü gönç görece göreli göresel görünmez görünür
  göstermelik gövel gözalıcı gözyaşartıcı gözükara gözüpek göçebe göçeri göçerkonar göçkün gücenik
  güdük gülecen güleç güleğen gülümser gülünç gümrah günahkar günahkâr gündemdışı gündeş güngörmez
  güngörmüş günmerkezli güpgüzel gürbüz gürel güzelduyusal güzeşte güzide habis hadim hafi
  hafifmeşrep haiz hakaretamiz hakir haksever haktanır hakşinas haleldar halim halis halisüddem
  hallice hamarat hamhalat hami hamil hamiyetperver handan hantal harabi harap harcıalem harcıâlem
  harfendaz harici haricî haris harın hasis hatırşinas havadar havi haylaz haymatlos hayvansever
  hayırhah hayırperver hayırsever hazandide hazin hazırcevap haçvari haşarı haşlak hedonist hemayar
  hemcins hemfikir hemofil hemzemin hepatolojik hepçil hermetik herzevekil heterodoks heterojen
  heteroseksüel heterotrof heveskar heveskâr hicri hicrî hidrobiyolojik hidrojeolojik hidrolojik
  higrofil higrometrik higroskopik hijyenik hilali hilalî hilebaz hilekar hilekâr hinoğlu hinoğluhin
  hiper hiperaktif hiperbolik hipermetrop hipnotize hipotetik hissî histerik histolojik hiyerarşik
  hizmetiçi hodbin hodkam hodkâm homojen homonim homotetik hoppa hor hoşur hunhar hunriz hurdahaş
  huruşan hücredışı hücreiçi hükümran hümanist hünsa hürmetkar hürmetkâr hürriyetperver hüveyda
  hımbıl hırbo hırt hırtapoz hırtlamba hırçın iblisane ibretamiz idealist idealize identik ihmalkar
  ihmalkâr ihtimali ihtimalî ihtiyatkar ihtiyatkâr ikianlamlı ikifazlı ikincil ikircil ikiyanlı
  ikiyaşayışlı ikiyüzlü ikizkenar ilerlek iletken illi illî ilmi ilmî iltifatkar iltifatkâr
  immünolojik inanılmaz inatçı inceden incerek indeterminist indirgen indirgenebilir inik insancıl
  insanüstü interaktif ipsiz iptidai iptidaî iri irikıyım iriyarı ironik irrasyonel irrealist irsi
  irsî irticai irticaî istatistiki istençdışı isterik istihbari istisnai istisnaî istişari isyankar
  isyankâr itaatkar itaatkâr itirazen ivecen iveğen iyicil iyilikbilir iyilikbilmez iyiliksever
  iyimser iyonik izafi izafî izbe izdüşüren izole izomer izomerik izomorfik izoterm içaçıcı içbükey
  içedönük içekapanık içerlek içiçe içkin içlidışlı içrek iğdiş iğrengen iğreti işbilir işbu işgüzar
  işitsel işkolik işlek işlevbilimsel janjan japone jeolojik jeomorfolojik jeosantrik jeosismik
  jeotermik jinekolojik jülyen kabarık kabataslak kabil kadim kadimi kadimî kadirbilir kadirbilmez
  kadirşinas kadıncıl kafkasyalı kahhar kahil kahir kahrolası kail kaim kain kakavan kaknem kaküllü
  kalbi kalbiselim kalbî kalifiye kalitatif kalkolitik kalkık kalleş kaltaban kalınkafalı kalıtsal
  kameri kamerî kamufle kanaatkar kanaatkâr kanalize kancık kani kankırmızı kanserojen kantitatif
  kaotik kapanık kapkaranlık kapılgan karafaki karakterize karakterolojik karamsar karaşın karbonik
  kardiyolojik kardiyovasküler kargasekmez kargir kargışlı karikatürize karizmatik karmakarış
  karmakarışık karnivor karstik kartaloz kartaloş kartografik karıncaezmez karıncaincitmez kassıl
  kasıl kasılgan kataleptik kategorize katışık kavmi kavmî kavranılmaz kavruk kayağan kaygan
  kaynaşık kaypak kaytak kazıbilimsel kaçar kaçımsar kaçıncı kaçıngan kaçınık kağşak kebir keke
  kekeme kekeç kekre kel keleş kem kemirgen kendigelen kepçekulak kerih kesif ketum keyfi keyfî
  kinci kindar kinik kipkirli kireçyeren kireççil kirloş kitapsever kişisel kişizade kişmiri
  klostrofobik kloş kof kognitif kokak kokoz kokuşuk kolektivist kolonyal kompetan komple komplike
  kompoze konargöçer konfederatif konfedere konformist konjonktürel konkav konkre konsantre
  konsolide konuksever konur konuşkan konvansiyonel konveks konvertibl koordine kopkoyu kopuk korkak
  koroner korporatif koskoca koskocaman kostak kostik koton kovcu koygun kozmik kozmogonik
  kozmolojik koçak koşer koşut koşutzamanlı kraniyolojik kreatif kriminolojik kriptolojik kromatik
  kronolojik kruvaze kubat kucakta kudurgan kuduruk kuhi kuklavari kumarbaz kumcul kunt kupkuru
  kurada kurak kurakçıl kurnaz kurtçul kurşungeçirmez kuytu kuz kuşbaşı kâhil kâin kâküllü kâmil
  kârgir kökenbilimsel kökten kökteş körpe köse köskötürüm kösnük kösnül kötücül kötümser kötürüm
  kûhi kübik küfürbaz külkedisi külyutmaz külüstür kümülatif küstah küçümen küçürek küşade kılcal
  kılgın kılpayı kılıbık kımkım kıpkırmızı kıpkızıl kıpık kıpırdak kırak kıranta kıray kıraç
  kırmızımtırak kırpık kırtıpil kırçıl kırılgan kırıtkan kısarak kıskanç kısmi kısmî kısmık kıt
  kıtipiyoz kıtıpiyos kıvracık kıvrık kıygın kıymettar kıytırık kızarık kızgın kızışık laciverdi
  laciverdî ladini ladinî laedri lafazan lagar lahuraki lain lake lakonik laktik lalettayin
  lalüebkem lamelif lanse larvacıl laski latif lavuk layenkati layuhti lejitimist lenduha lenfatik
  lerzan letarjik leziz leşçil liberalist light likide limoni limonî lineer lisani logaritmik loş
  lustrin löp lütufkar lütufkâr madara maddî madeni madenî maderşahi maderşahî magmatik mahalli
  mahallî mahcur mahcuz mahfi mahfuz mahir mahirane mahkûm mahmur mahruti mahrutî mahsuldar mahsup
  mahzun mahçup mahşeri mahşerî makro makroekonomik makromoleküler maktu maktül makûs malayani
  malumatfuruş malumattar malî mamur mamül manevî manidar manik manipülatif mankafa mantardoğuran
  mantıki mantıkî manyetize manzum marazi marazî marine mariz marke maruf masabaşı masif maskulen
  masmavi masnu masruf mastor mastur masun matbu materyalist matruş matuf matuh mavimtırak maviş
  mayhoş mazlum mazur mağdure mağfur mağmum mağrur mağşuş maşeri maşerî mecazi mecazî mecburi
  mecburî meccani meccanî meclisara mecnun mecruh medeni medenî medyatik medyun medyunuşükran mefruş
  mefsuh meftun mekanize meknuz mekruh melankolik melez melfuf melhuz melodik melon memnu mendebur
  menfaatperver menfaattar menfi menfur menhus menkıbevi menus merdümgiriz mergup meri merkezcil
  merkezi merkezî merkum meskûn meslekî mesmu mesrur mestur mesture metaforik metalik metalürjik
  metamorfik metapsişik metbu meteorolojik metfun methaldar metis metodik metodolojik metrik
  metrolojik metropoliten metruke mevdu mevhum mevkuf mevzii mevziî mevzubahis mevzun meydanda meyus
  meyvedar mezkûr mezkür mezru meşbu meşkuk meşkur meşkûk meşkûr meşruti meşrutî meşum midevi midevî
  midi mihaniki mikro mikrobik mikrobiyolojik mikroekonomik mikrofonik mikroskobik miladi milimetrik
  milletlerarası milletsever milliyetperver milliyetsever millî milyarlarca milâdî mimarî minicik
  miniminnacık minimum miniskül minnacık minyon misafirperver miskin mistik mitolojik miyop mizahi
  mizahî mizaçgir mobilize modernize modüler moleküler monarşik monden monogam monoton moralist
  morfolojik morumtırak mosmor motorize muaccel muacciz muaddel muadil muaf muahhar muakkip mualla
  muallak muallel muallâk muarız muasır muattal muattar muayyen muazzep muazzez mucip mucizevi
  mufassal mugaddi mugayir muhacir muhaddep muhafazakar muhafazakâr muhammen muhammin muharrer
  muharriş muhassas muhat muhavvil muhayyel muhkem muhlis muhtasar muhtekir muhtelif muhtelis
  muhterem muhteri muhteris muhteriz muhtevi mukaar mukabil mukadder mukaddes mukaffa mukannen
  mukarrer mukassem mukassi mukattar mukavim mukavves mukavvi mukim mukni mukriz muktebes muktedir
  muktezi multipleks mundar munfasıl munis munkabız munkalip muntazır murassa murdar muris musaddak
  musaffa musalli musanna musap musavver musikişinas mustarip mutaassıp mutantan mutasavver mutat
  mutazarrır muteber mutedil mutena muteriz muti mutmain muttali muttasıf muvafık muvazi muzip
  muzlim muzur muğber muşahhas mö mübah mübeşşir mübrem mücavir mücbir mücehhez mücerrep mücessem
  mücmel mücrim müdavi müdavim müddea müddei müddeialeyh müddeiumumi müddeiumumî müdebbir müdevven
  müdevver müdrir müeccel müeddep müemmen müennes müesses müessif müessis müferrih müfessir müflis
  müfrez müft müftehir müfteri müheyya müheyyiç mühim mühmel mühtedi mükedder mükerrer mükrim
  müktesep mülahham mülaki mülayim mülevven mülevves müleyyin mülga mülhem mülki mülkî mümasil
  mümtaz mümteni münafık münasip mündemiç münderiç münebbih münevver münezzeh münfail münfesih
  münhani münharif münhasır münhezim münkesir münkir müntehap müntehir müntesip münteşir münzevi
  münşi müptedi müptezel müradif mürai müreccah müreffeh mürettep mürt mürteci mürtefi mürtekip
  müsadif müsamahakar müsamahakâr müsavi müsebbip müseccel müsekkin müsellem müselsel müsemma müsmir
  müspet müsrif müstacel müstafi müstahkem müstahsil müstakbel müstakil müstakim müstamel müstağni
  müstebat müstehcen müstekreh müstelzim müstenkif müsterih müstevli müteaddi müteaffin müteammim
  mütebahhir mütebaki mütebasbıs mütebeddil mütebessim mütecanis mütecasir mütecaviz mütecessis
  mütecessiz mütedair mütedavil mütedeyyin müteessif müteessir mütegallibe mütehakkim mütehammil
  mütehassis mütehassıs mütehavvil mütehayyir mütehevvir müteheyyiç mütekabil mütekamil mütekasif
  mütekebbir mütekâmil mütekâsif mütelezziz mütemayil mütemayiz mütemekkin mütemerkiz mütenakıs
  mütenakız mütenasip mütenavip mütenazır mütenebbih mütenekkir mütenevvi müteradif müterafik
  müterakim müterakki mütercem mütereddi müteselli müteselsil mütetebbi mütevakkıf mütevali mütevazi
  mütevazin mütevazı müteveccih mütevehhim mütevekkil müteverrim müteyakkız müteşekkil müteşekkir
  müvesvis müyesser müzahir müzebzep müzehhep müzekker müzevir müzeyyen müziksever müziç müzmin
  müşabih müşahhas müşebbeh müşekkel müşerref müşevveş müşfik müştehi müşteki müşterek mıhsıçtı
  mıknatısi mıknatısî mıncırık mırmırık mısmıl mıymıntı mızmız mızıkçı nabekar nabekâr nadan nadide
  nadim nafi nafiz nahif nahoş nail nakdi nakdî naklî nalan nalayık namahrem namdar namuskar
  namuskâr namünasip nanemolla nankör nanoteknolojik narin narkotik narsist narıbeyza natamam natuk
  natürel nazal nazari nazarî nazenin nazik nazil nazir naçar naçiz nebati nebatî nebevi nebevî
  nefsani nefsanî nehari neharî nekes nekre nekrofil nekrotik nemcil nemelazımcı neoklasik neolitik
  neozoik neritik nesnel nevraljik nevrotik nevyunani nevyunanî nezih nicel nihan nihaî nikbin nim
  nimetşinas nisai nisaî nispi nispî nitel nizami nizamî nobran nohudi nohudî nonfigüratif normatif
  nostaljik nurani nuranî nâkil nârıbeyza nöral nöroleptik nörolojik nöropsikolojik nötr nüfuzkar
  nüfuzkâr nükleik nüktedan nümayişkar nümayişkâr nümerik obez objektivist obsesif obur odyovizüel
  ofans ofansif oflaz okunaklı okunaksız okuryazar okyanusaşırı olanca oldurgan oligarşik olmadık
  ondüle onkolojik onmadık onomatopeik ontolojik opak operasyonel opsiyonel optimal optimum
  ortakyaşar ortay ortaçağcıl ortopedik osurgan otantik otistik otobiyografik otobur otograf
  otokratik otokton otonom otoriter ototrof otsul otçul oynak oyunbaz oyunbozan padişahi pagan pahal
  pak paleontolojik palmitik palyatif panoramik panteist parabolik paradoksal paragöz paralojik
  parametrik paramparça parapsikolojik parasempatik partilerüstü paskal paslanmaz pastörize
  patavatsız patetik patlıcani patlıcanî patojen patolojik patriarkal payen payidar paçarız
  pedagojik pederşahi pederşahî pediyatrik pejmürde pejoratif pekişik pembemtırak pepe pepeme
  perestişkar perestişkâr pesimist pespaye pespembe pest pestenkerani petrolojik peyda peydah
  peşpeşe pimpirik pinhan pinti pisboğaz pişek pişeğen pişkin platonik plüralist poetik polifonik
  poligam polimer polinom polisiye politeist politize pornografik portatif pos posbıyık postmodern
  postmodernist pozitivist pragmacı pragmatik pragmatist pratisyen prefabrik prehistorik prematüre
  presbiteryen prese prezantabl prezante primitif problematik provokatör provoke psikopatolojik
  psikoterapötik psişik puluç pumba pörsük püriten pürneşe püskürük pırtlak pısırık rabbani rabbanî
  raci radyoaktif radyobiyolojik radyofonik radyolojik radyometrik rafadan rafine rahman rahmani
  rahmanî ram randımanlı rantabl raslantısal rasyonalist rasyonel ratıp raşitik realist rencide
  rengarenk rengârenk renksemez renkser resesif resmi resmî reva revan revize reybi reybî reye
  riayetkar riayetkâr ribonükleik ritmik riyakar riyakâr riyazi riyazî ruhani ruhanî ruhi ruhî
  ruhötesi runik rüküş rüsva sabitkadem sabur sabık sadik sadist sadıkhane safderun safdil safdışı
  safkan saftirik saftorik sahici sahih sahtekar sahtekâr sair sairfilmenam sakim sakıngan salim
  salisilik sallabaş saloz salpa salpak saltık samani samanî samimî sanatsever sangı sansasyonel
  sapa sapkın sapsarı sapsağlam sapık sarih sarkık sarkıl sarmal sarmaşan sarp sarsak sarsık
  sarılgan sarımtırak sataşkan sathi sathî satirik satrançlı satılık savaşkan savruk savsak savurgan
  saygıdeğer sayrı sayrıl sayrımsak sayın sayısal saçmasapan saçık sağcı sağlak sağlamcı sağın sağır
  sebatkar sebatkâr seferber sefih sekiziz seksi seksolojik seksüel sekter sektörel sekunder seküler
  selek selektif selis selüler selülozik semavi semavî sembolik sembolist semirgin semiyolojik semiz
  sempatik sendikal senevi senevî senfonik senkron senkronik sentaktik septik serazat serbaz sergin
  serin serkeş sersem serseri sesaltı sesteş sesçil sesötesi sevecen sever seyirlik seyreltik seyyal
  seyyar seyyibe seza seçkin silindirik silisseven silisçil simetrik simgesel simsiyah simultane
  simüle sincabi sincabî sinekkaydı sinekolojik sinemasever sinematografik sinerjik singin sinik
  sinirli sinonim sinsi sinüsoidal sipsivri sismik sistematik sistemik sitayişkar sitayişkâr
  sitemkar sitemkâr sitotoksik sivilize siyahi siyahî siyahımtırak siyasî siyonist skorer snop sofi
  sofist sofistik sofistike sofu sofî sokulgan solcu solgun solidarist somurtkan somurtuk soncul
  sonlu sonuçsuz sopsoğuk sorumsuz sorutkan sosyalistik sosyetik sosyoekonomik sosyokültürel
  sosyolojik soysal soysuz soğukkanlı soğurgan spesifik spiritüel sporsever stabil stabilize
  stereofonik stereografik stereoskopik steril sterilize strüktüralist strüktürel subjektif sucul
  sudan sulhperver sulhsever sultani sultanî sulu sulugöz suni sunturlu sunî suçsuz sâdır sâri söbe
  sökel sökük sölpük sömürgen sönük sözdizimsel sözel sözgötürmez sözsüz sözünübilmez süfli süflî
  sükuti sükûtî sülfürik sümbüli sümbülî sümmettedarik sünepe süpersonik süratlı süreduran süreğen
  sürfile sürgülü sürmeli sürnatüralist sürrealist sürücül sürükleyici sürüngen süslü sütbeyaz
  sütliman süzgün süzük sıcacık sıcakkanlı sıhhi sıhhî sıkkın sıkılgan sıkılmaz sıkışık sınai sınaî
  sıngın sınık sınıraşan sınırdışı sıpsıcak sıradan sıradüzensel sıradışı sırlı sırnaşık sırsıklam
  sırılsıklam sırıtkan sırıtık sıska sıvık sıvışık sıçırgan sığal sığamsal tabiatüstü tahammülfersa
  tahlili tahlilî tahmini tahminî tahripkar tahripkâr tahriri tahrirî takdiren takdirkar takdirkâr
  taklidi taklidî takribi takribî takık takılgan talepkar talepkâr tali tamahkar tamahkâr tamburi
  tamburî tamtakır tanecil tannan tanrıtanımaz tanıdık tanınmış tapon tarafgir taralı tarihi tarihî
  tartarik tarumar tasviri tasvirî tatarı tatbiki tatbikî tatminkar tatminkâr tavizkar tavizkâr
  tavsız tayyar taşbaskı taşbasma taşçıl tebelleş tecavüzkar tecavüzkâr tedrici tedricî tehditkar
  tehditkâr tehi teist tekbenci tekbiçim tekdeğerli tekeşli tekgövde tekgözeli tekhücreli tekparça
  tektaraflı tektaş tekyönlü tekörnek teleolojik telepatik teles tematik tembel temsili temsilî
  tenha tenkidi tenkidî teokratik teolojik teorik teorisyen tepkin terakkiperver terelelli terkibi
  terkibî terminolojik termonükleer tersinir tersiyer tertemiz terörize tevekkel tezcanlı tezyifkar
  tezyifkâr tezyini tezyinî teşne tikel tiksinç tipik tipografik tipolojik tirendaz titiz titrek tiz
  tok toksikolojik toksözlü tokuz tombalak tombul tonlarca tonton topal toparlacık toplanık
  toplumdışı topolojik topoğrafik topyekün toraman tortop tortul tostoparlak totaliter tozkoparan
  tradisyonel trajik trajikomik transparan transseksüel travmatik travmatolojik trigonometrik trio
  tripleks tropik tubeless tumbadız turbo turfa turfanda turuncumtırak tutkun tutulmaz tuzcul tuzlak
  törel töretanımaz tövbekar tövbekâr tözel tümel tümleşik tümöral türedi türel tüvana tıkalı
  tıkanık tıknaz tıknefes tıkılı tıkırında tıkız tıkışık tımtıkız tıntın tırıl tırışka ucube ufacık
  ufarak ukala ukalâ ultramodern ulusaşırı uluslarüstü ulussever ulusötesi ummadık umum umursamaz
  unutkan upuslu upuygun utangan utangaç utanmaz uyanık uydurmaca uyduruk uygar uymaz uyuntu uyur
  uyurgezer uyuşkan uyuşuk uzgören uzgörür uzlaşmaz uçar uçarı vabeste vacip vahi vahşî vaki vakum
  vakur vantrilok vareste varoluşçu varsıl varyemez vasıl vatani vatanperver vatansever vatanî
  vazifeşinas vazıh vazııkanun veciz vefakar vefakâr vektörel verev verimkar verimkâr vesair viral
  viran virolojik virütik vitrifiye volkanik vulgarize vurdumduymaz vuruk vuruşkan vâsi vıcık
  yabancıl yabanıl yahşi yakınsak yaldırak yalpık yaltak yalıncak yalıngaç yalınç yalıtık yalız
  yampiri yamyam yamyaş yanal yanardöner yanaz yantutmaz yanşak yapmacık yaprakçıl yapyalnız yapışık
  yaramaz yaraşır yardımsever yarıiletken yarıotomatik yarısaydam yassı yatalak yatay yatkın yatılı
  yatıştırıcı yavan yayvan yayılı yayınık yazarçizer yağız yaşamöyküsel yaşatkan yediveren yediz
  yegane yegâne yek yeksan yekta yeleken yelengeç yeleç yelloz yeltek yemişçil yemyeşil yepelek
  yerleşik yerli yersiz yetik yetim yetingen yetkin yeğ yeğin yeğni yeğrek yeşilimtrak yeşilimtırak
  yiyici yobaz yolkesen yoluk yosma yosuncul yoz yumuk yumuşacık yurtsever yusyumru yusyuvarlak
  yönbağımsız yöndeş yönetsel yöneysel yülük yüzergezer yüzkızartıcı yüzsüz yüğrük yıkkın yıkık
  yılankavi yılgın yılık yılışkan yılışık yıprak yırtlak yırtıcı yırık yıvışık yığılı yığışık zahiri
  zahirî zail zalim zampara zarif zaruri zarurî zatî zavallı zaviyevi zebun zebunküş zecri zecrî
  zelil zevali zevalî zevzek zeytuni zeytunî zifiri zifirî zihni zihnî zinde zirzop ziyadar ziyankar
  ziyankâr zom zoolojik zorba züppe zımmi zındık zıpır zırcahil zırdeli zırlak zırtapoz zırtlak
  zıypak âlâ âmâ çakırkeyf çakırpençe çakışık çala çalçene çalıntı çalışkan çandır çapaçul çapraşık
  çatkın çatık çatışık çaçaron çağcıl çekik çekimser çekingen çekişken çelişik çelişken çemrek
  çenebaz çençen çetrefil çevrebilimsel çevrik çeğmel çeşitkenar çifter çilekeş çipil çiçeksever
  çiğnem çocuklu çokamaçlı çokanlamlı çokbiçimli çokboyutlu çokdeğişkenli çokdilli çokdisiplinli
  çoketnili çokevli çokeşli çokgörevli çokhücreli çokişlevli çokkanallı çokkarılı çokkatmanlı
  çokkocalı çokkültürlü çokpartili çokrenkli çoksesli çoktanrılı çokuluslu çokyönlü çokyıllık çolak
  çolpa çopur çorlu çoğulcu çulsuz çökük çöllük çözgün çözük çürükçül çıfıt çıkarcı çıkkın çın
  çınlak çırçıplak çıtak çıtkırıldım çıtırbom ödevcil ödlek ödünç öksüz ölgün ölmez ölçekdeş ölçün
  ölümcül ölümsek önyargısal örfi örfî örgün örtük ötümlü ötümsüz övüngen özbeslenen özbeöz
  özdevinir özdeş özengen özge özgecil özgül öziletken öznel özsever özveren özyeterli özyineli
  özürlü ücra ülkedaş ümitvar ünik üniseks üniter üremik üretken üreysel ürkek ürkünç ürogenital
  ürolojik üryan üstdüzey üstel üstüste ütopik ütopist üçboyutlu üçüncül üçüz üşengen üşengeç üşütük
  ılıcak ılık ılıman ıpıslak ıpıssız ıraksak ıslak ısıalan ısıl ısıveren şad şahane şahsî şairane
  şamil şapşal şapşalak şarabi şarabî şarki şarkî şavalak şayan şayeste şayi şaz şaşkaloz şaşkın
  şaşmaz şeci şehevi şehevî şehvani şehvanî şekli şeklî şematik şemsi şemsî şeni şerefyap şeri
  şeriye şerî şeytani şeytanî şifahi şifahî şiirsever şikemperver şikesiz şikeste şimali şimalî
  şipşirin şirret şivekar şivekâr şizofrenik şişik şişkin şişko şişman şoke şom şuh şuncacık
  şırfıntı)
  (ADJ))
(abuk (ADJ) (ADV (SOFT MINUS)))
(hoyrat (ADJ) (ADV (SOFT PLUS)) (N (SOFT PLUS)))
((abes afal aheste ahir alicenap alimane anal anif apak apaçık arifane asabi azade azıcık aşıkane
  basbayağı basmakalıp baygın başıboş bembeyaz bertaraf besbelli beyhude bezgin bihaber biilaç bikes
  bilavasıta bilcümle birazcık biçimli bolca bulanık bullak bunca bönce böylesine candan capcanlı
  carcar cesurane cılız dahice dalgın dalkavukça damsız dangalakça davetsiz dehşetli destursuz dikey
  dimdik dinç dobra dosdoğru doğrudan doğuştan dun dâhice edepli edibane efece elektriksiz ender
  erden etraflı evvela eğreti eşekçe fasih gayrı gelişigüzel gepgenç gevşek götürü günübirlik
  havadan haşin hiçten husumetkar husumetkâr hür hımhım ivedi içten kapkara kaskatı kavi kesmece
  kolaycacık kolektif koşa körkütük küskütük kıyasıya mahcup mahsus mebni mecnunane melul muntazam
  muttasıl müdellel müphem müstehzi müstesna müteakip mütemadi müteneffir namağlup namütenahi
  numerik onca onlarca oral pekala pekâlâ peltek perhizkar perhizkâr peygambervari pörçük rahîm
  rastgele rindane riyasız safi sallapati sapasağlam sarhoş sarmaşdolaş sefil serinkanlı sersefil
  seyrek silik sokulu spontane suskun suspus susuz sözde sımsıcak sımsıkı tabiî taptaze tastamam
  tatsız tekdüze terütaze toptan tükenik upuzun usangın uslu usturuplu uysal uz yalınayak yanaşık
  yapayalnız yayan yekpare yerinde zalimane zati zilzurna zoraki âlimane âşıkane çalak çarpık
  çekinik çepeçevre çocukça çokbilmiş çökkün çırılçıplak çıtır öylesi üstünkörü ıssız şaşı şipşak
  şımarık)
  (ADJ) (ADV))
(rahim (ADJ) (ADV) (N (DROP PLUS)))
(aciz (ADJ) (ADV) (N (DROP PLUS)) (N))
(kategorik (ADJ) (ADV) (N (SOFT MINUS)))
((balıksırtı delice ezik eğri eşkin hışır kırgın merdane nafile nakıs rahvan tekmil tez zahir âciz
  çapraz ışıl)
  (ADJ) (ADV) (N))
(aç (ADJ) (ADV) (V (AORIST LOW) ($COUNT 127)))
(geç (ADJ) (ADV) (V (AORIST LOW) ($COUNT 255)))
(sek (ADJ) (ADV) (V (AORIST LOW)))
((ayık kesin) (ADJ) (ADV) (V))
((dandini deyyus gidi kafi kâfi köftehor manyak monşer çapkın) (ADJ) (INTJ))
((ağababa dayı delikanlı puşt çinko şinanay) (ADJ) (INTJ) (N))
((baklaçiçeği demirhindi fildişi gülkurusu güvercinboynu horozibiği kalburüstü kazboku narçiçeği
  normalaltı normalüstü tavşankanı turnagözü vişneçürüğü yeraltı yurtiçi ördekbaşı ördekgagası)
  (ADJ) (N (COMPOUND PLUS) (SOFT MINUS)))
((muhil muhtel musır muzmahil müncer müstakar şer) (ADJ) (N (DOUBLE PLUS)))
(muhip (ADJ) (N (DOUBLE SOFT)))
((nefis sadır vâkıf) (ADJ) (N (DROP PLUS)))
((batın kayın) (ADJ) (N (DROP PLUS)) (N))
(muhik (ADJ) (N (HARMONY FRONT) (DOUBLE PLUS)))
((metruk pirüpak rakik talik) (ADJ) (N (HARMONY FRONT) (SOFT MINUS)))
(sulp (ADJ) (N (HARMONY FRONT) (SOFT PLUS)))
((aval dolikosefal feodal gayrimakul gramatikal hemhal hemhâl hidrosefal hiperboloidal illegal
  immoral infinitezimal koloidal koral kristal lakrimal lal legal lokal mahmul makbul makrosefal
  maktul malul mamul marjinal matriarkal mebzul meful memul menkul mesul meyyal mikrosefal mineral
  minimal mitral muhal münhal müzikal nominal oryantal oval pastoral pektoral piramidal santimantal
  sinüzoidal spesiyal spiral tergal total vokal üniversal)
  (ADJ) (N (HARMONY FRONT)))
(mahlul (ADJ) (N (HARMONY FRONT)) (N))
((bilgiç etnografik gelgeç hazırlop kadük kardiyak kıpkıp mahkuk mahkûk maslup meclup merkezkaç
  merkup merkûp mevsuk mizantrop muhakkik muharrik muhrik muvaffak müdrik mühlik mülhak müstahak
  müteallik müteferrik müteharrik müttefik müşevvik müşrik müştak nahak yeknesak şefik)
  (ADJ) (N (SOFT MINUS)))
((fantezist meymenet nüdist reformist sakıt tunç) (ADJ) (N (SOFT PLUS)))
((aba abanoz abaşo abide abone abraş acemi aerodinamik ahi ahretlik ahu akaju akbaba aklıselim
  akordiyon akrilik aksak akça ala alaca alaturka alim altuni altıgen altılı altın alçı alüminyum
  alıcı amfibi anahtar anaç angudi antialerjik antika antilop anık apaz apiko arabesk aracı aralık
  aritmetik armonik artçı arı arık asalak asma astragan atak avcı ayan ayna ayrık ayıp azman azoik
  ağa ağırkanlı aşı badik bahri bakraç bakıcı bakır balaban balıkçıl bambu bardan barudi basma batak
  batik batık baypas bazofil bağa bağıl başıbozuk bedii bediî beher bej bek beledi bengi benzer
  berceste berduş bergamodi bertik besleme betonarme beyefendi beylik beşgen bileşik billur billuri
  billuriye billursu billûrî binek binlik birlik bitişik bor boydak boydaş boynuz bozca bozgun bronz
  bulamaç bulaşık bungalov burma buruk bâtın böcekkabuğu bürümcük büzük bıçaklık bıçkın cafcaf
  cambaz canavar canfes cani cebbar ceberut cebin cemile cerrar cife cikcik cins civan civelek cura
  cırlak dalkavuk dallama damatlık damızlık dayaklık daylak dekolte delik demirbaş demiri demirî
  denyo derdest derslik destari devletli devşirme değirmi değişken değme didaktik dikdörtgen
  diktatör dingil diyez dişbudak dişi dişli dogmatik dokuma dokuzgen dokuzlu dolam dolma dolmuş
  domestik dore doyumluk doğaötesi doğma duble dul duruk dâhi dökme dökülgen döküm döküntü döner
  dönme dörtgen dörtlü dörtlük dörtyüzlü dövme düdük dümbelek düttürü düzayak düzlem düzme düztaban
  edilgen eflatun eflatuni eke ekru ekspres ela elektrodinamik elektrostatik elisıkı ellilik elmas
  elmastıraş elyaf emaye empermeabl emprime enstantane entel entellektüel erguvani eteklik eğik
  eğrim eşadlı eşdeğer eşsesli fani fantastik fantezi farmason favori fağfur federe felsefi felsefî
  ferah fildekoz filinta filizi filizî fire firfiri fiske fisto fitne fonetik fukara fâni fötr füme
  fırdöndü fırıldak fırın fıstık fıçı gabardin gaip ganyan garantör gavur gayrımüslim gecelik
  gelecek gelinlik gen gerici gerçeküstü gevrek geçer goblen godoş gâvur gökçe gökçül gökşin gömme
  göynük göyük gözde göğem gücük güderi güneybatı günlük güre gürgen güvela güvercingöğsü güvez
  gıcık gıcır gır gıyabi gıyabî hafız haki halka hamur hanedan harbi harbî hasıl hasır hatif hayali
  hayalî hayatî hayta hergele hidrodinamik hidrofil hidrolik hidrostatik hikemi hikemî hindi
  hokkabaz hortlak hovarda hukukî huluskar huluskâr hulûskâr hurda hâkim hâkî hümayun hınzır hıyar
  ibiş ibrişim ihtiyar ikame ikiz iktisadi iktisadî ilişik ilkel inek ingin inorganik insanî
  isfendan isveçli jakoben jarse jelatin jelâtin joker jön jüt kabadayı kabak kadeh kadife kafur
  kagir kahpe kahverengi kaka kalas kalavra kallavi kalık kalıp kambur kamış kapitone kaplama
  karakteristik karamandola karma kartopu kasap kastor katalitik katıntı katır kauçuk kavlak kavurma
  kaynar kaytaban kayık kazak kazayağı kazık kaçamak kaçık kaşkaval kaşmir kebap kehribar kelebek
  kelek kemer kendir kenef kenevir kenttaş kepaze kepçe kerpiç kerti kertik kese kesik keten keçe
  keçi keş kibar kibernetik kinetik kip kişilik klinik klişe kokoş kombine komedyen kompleks koni
  konik konserve kontak kontra kopya kor korsan koruk kot kova kozmetik krem krokodil krom kucak
  kuduz kuka kula kumaş kumral kumsal kupon kurbağalama kurmay kuzeybatı kuzeydoğu kâfur kâgir
  körkandil kösele küfe külçe kür kürk küseğen küskün küt kılaptan kılâptan kırma kırnak kırışık
  kısık kısır kıvrak kıvırcık kıyak kızıltı kızılşap kıç lame lasteks lastik lastikotin laçka lenger
  lepiska lezbiyen leş limited lirik litografya lojik lop lutr lök lûtr lümpen madrup mahpus mahrem
  majör maksi makus manuel manyetik maraz marksçı maroken maron marsık maskara mat matah matiz
  matlup matrak maun maymun mazhar mazi mazruf maşuk mecaz mecmu mekanik melamin melodram melun
  memeli menşur mercan merinos mermer merserize meskun mest metroseksüel metîn mevsuf mezkur meşe
  mihman mihver mika milyarder minimini minnettar minör miri mirî miyosen moher moloz monarşist
  monist monoteist mor moruk mozaik muamma muare mucize muhammes muhayyer muhtar mukaddem mukteza
  multimilyoner munsap munzam murabba muslin mutasarrıf mutasyonist muvazzaf muzır muşamba mübadil
  müessir mükellef mülazım mülemma mümas mümeyyiz mümin münteha mürekkep mürettip müsabık müselles
  müsemmen müstahzar müstear müstevi mütekellim mütemmim müşir müşkül naif natüralist natürist
  naylon nazır naşir nefti neftî nemçeker neojen nihilist noksan nâzım nörotik nü nüsha obruk odalık
  odun okazyon olmaz olur oluşuk ongun optik optimist ordubozan organtin organze orlon ortanca ot
  oturak oylum palas paleozoik papazi paranoyak paravan partal parçacıl pasif paspal pastel patiska
  patlak paytak pekiyi pekmezkefi pekmezköpüğü pembezar penye periyodik pervane pestil peyk pike
  pinpon pirinç piyata pişim poplin porno porselen porsuk potuk potur protez pusarık pörtlek
  pötikare pür püsür pırlanta pırpırı pıtrak radyan rafya rahmetlik rast rate rebabi revaç reyhani
  ritüel rokoko roza rugan rulo rustik rutin sabi sac sadakor sak sakar sakil salamura salatalık
  salaş salgın samur sanatkar sanatkâr santrifüj sapak sarartı sari sarma sarman saten satı savak
  savaşçı saydam saz saçmalık sağmal sedef seferi seferî sekizgen seklem selofan selüloz semantik
  semiyotik sentetik sepya seramik sermayedar serçin sevap sikatif sim siper sivri sof sokur soluk
  soluğan som somaki sonsuz soyuntu soğutkan sportmen statik stereotip stilistik streç sulak sunta
  sura susak susturucu sözlü sübjektif sülüs sümsük sürek sürme sütlü sırma sırça sıyrık taba tabak
  tabu tafta tahini tahinî tanışık tas tava taşkın taşlık taşım taşınmaz tefrika tekerlek tekil
  tekin tekir tektanrıcı teleskobik telif telkari telkâri telkârî telsiz teneke tepegöz tepsi
  terilen terliksi termik testi tetik ticarî tiftik tilki timsah tiran tire tiryaki tirşe tombak
  toparlak topçeker tor torlak toy tozpembe transatlantik triko troyka truakar tulum turkuaz turuncu
  turşu tutam tutsak tuturuk tâbi tükenmez tül tümen türkuvaz tıfıl tıkır umumi umumî uydu uydurma
  uygulayım uyuz uçkun uçuk uğrak vardakosta vasat vasati vasatî vasi verem vicahi vicahî vizon
  vurgun yaban yalabık yalak yalaka yalman yalpak yalın yalıtkan yamuk yanık yaprakkurusu yapışkan
  yarma yarık yatık yavruağzı yayık yazlık yazma yağma yedigen yelpaze yenik yesyeni yetişkin yirik
  yitik yiyecek yokuş yontuk yudum yufka yumak yumru yumuşakça yüksek yün yürük yüsrü yüzgeç yüzlük
  yılan yıldırak yıllık yırtık zade zayi zerrin zeyrek zibidi zifos zikzak zil züccaciye zıpçıktı
  zırzop âlim âyan çakal çakaralmaz çakma çalgın çalma çalık çanak çapar çarliston çatak çatal
  çatlak çaylak çekirdek çekme çentik çepel çevirme çifte çil çimdik çini çirkef çiroz çiskin çividi
  çizik çoktanrıcı çorak çoğul çurçur çuval çürük çıkma çıkmaz çıkık çıyan öncü öncül örgü özden
  üçgen ılgın ızgara ışkın ışıldak şah şahbaz şaheser şali şallak şatır şavk şebek şekerrenk şev
  şifon şimşir şinik şopar şıllık)
  (ADJ) (N))
(beşer (ADJ) (N) (NUM))
(boz (ADJ) (N) (V (AORIST LOW) ($COUNT 3)))
((as bez kak kaz soy) (ADJ) (N) (V (AORIST LOW)))
((balkı diril ekşi gönen kalın karık öğür) (ADJ) (N) (V))
((altmışar altışar sıfırıncı üçer) (ADJ) (NUM))
((küs sığ çak) (ADJ) (V (AORIST LOW)))
((atıl baylan bayındır benzeş dönel göçer kanık köhne kükre onat sası tanış tonla yaman yoksun
  yığınla üvey)
  (ADJ) (V))
(yıllığına (ADV ($COUNT 1)))
((ancak hem ise sadece yani) (ADV ($COUNT 127)))
((en hiç neden) (ADV ($COUNT 127)) (N ($COUNT 127)))
(yan (ADV ($COUNT 127)) (N ($COUNT 127)) (V (AORIST LOW) ($COUNT 7)))
((bugün daha şimdi) (ADV ($COUNT 127)) (N (TIME PLUS) ($COUNT 127)))
((adeta aynen böylece elbette genelde halen hele herhalde hızla kesinlikle lütfen maalesef mutlaka
  sayesinde yüzünden öncelikle üstüne)
  (ADV ($COUNT 15)))
(keşke (ADV ($COUNT 15)) (INTJ ($COUNT 15)))
(yazık (ADV ($COUNT 15)) (INTJ ($COUNT 15)) (N ($COUNT 15)))
(ihtimal (ADV ($COUNT 15)) (N $AMEND ($COUNT 15)))
((devre dışarı hani hariç) (ADV ($COUNT 15)) (N ($COUNT 15)))
(erken (ADV ($COUNT 15)) (N (TIME PLUS) ($COUNT 15)))
((sonra önce) (ADV ($COUNT 255)) (N (TIME PLUS) ($COUNT 255)))
((acilen anca aniden anlaşılan beraberinde böylelikle cidden daima defalarca derhal derinden dır
  epey fazlasıyla fiilen gayri gereğince güçlükle hakikaten illa kasten kolaylıkla kısmen nezdinde
  nitekim niçin rahatlıkla saatlerce seneye sesli sıkça tersine vasıtasıyla yanlışlıkla çoğunlukla
  ölümüne şahsen şüphesiz)
  (ADV ($COUNT 3)))
((bari haydi he) (ADV ($COUNT 3)) (INTJ ($COUNT 3)))
((birara ortaklaşa taban yaya) (ADV ($COUNT 3)) (N ($COUNT 3)))
((asla bazen dolayısıyla henüz mesela niye sanki tamamen) (ADV ($COUNT 31)))
(sabah (ADV ($COUNT 31)) (N $AMEND ($COUNT 31)))
((acaba derece hala tekrar) (ADV ($COUNT 31)) (N ($COUNT 31)))
(dahil (ADV ($COUNT 31)) (N ($COUNT 31)) (N (DROP PLUS) ($COUNT 31)))
(yarın (ADV ($COUNT 31)) (N (TIME PLUS) ($COUNT 31)))
((ardından aslında ayrıca belki birlikte hatta hep yeniden yine zaten özellikle şöyle)
  (ADV ($COUNT 63)))
(gece (ADV ($COUNT 63)) (N $AMEND ($COUNT 63)))
(dakika (ADV ($COUNT 63)) (N ($COUNT 63)))
(dün (ADV ($COUNT 63)) (N (TIME PLUS) ($COUNT 63)))
(bile (ADV ($COUNT 63)) (V))
((aksine aracılığıyla açıkçası bakımından dan eskiden esnasında galiba gene genellikle gerçi
  itibarıyla kısacası muhtemelen resmen sebebiyle sırf ta yalnızca yeterince yıllarca)
  (ADV ($COUNT 7)))
((filan garanti gündüz iken saniye sessiz tıpkı) (ADV ($COUNT 7)) (N ($COUNT 7)))
(usul (ADV ($COUNT 7)) (N (HARMONY FRONT) ($COUNT 7)))
(gayet (ADV (SOFT PLUS) ($COUNT 15)) (N ($COUNT 15)))
(elbet (ADV (SOFT PLUS) ($COUNT 3)))
(nihayet (ADV (SOFT PLUS) ($COUNT 3)) (N ($COUNT 3)))
(evet (ADV (SOFT PLUS) ($COUNT 63)) (INTJ (SOFT PLUS) ($COUNT 63)))
(bizzat (ADV (SOFT PLUS) ($COUNT 7)))
((batsat begayet bermutat cetbecet ilelebet katbekat kuyut sürgit yekvücut zonk ılgıt)
  (ADV (SOFT PLUS)))
(hakikat (ADV (SOFT PLUS)) (N (HARMONY FRONT)))
(vurtut (ADV (SOFT PLUS)) (N (SOFT PLUS)))
((akıbet bereket hodbehot kablelmilat nispet) (ADV (SOFT PLUS)) (N))
(kış (ADV (TIME PLUS) ($COUNT 15)) (N (TIME PLUS) ($COUNT 15)))
(hafta (ADV (TIME PLUS) ($COUNT 63)) (N $AMEND ($COUNT 63)))
((bahar yüzyıl) (ADV (TIME PLUS) ($COUNT 7)) (N (TIME PLUS) ($COUNT 7)))
((binyıl ilkbahar sonbahar) (ADV (TIME PLUS)) (N (TIME PLUS)))
(ikindi (ADV (TIME PLUS)) (N (TIME PLUS)) (N))
((abur accelerando aceleten acep acizane acımasızcasına adamakıllı adamcasına adedi adedî adilane
  adına affettuoso agitato ahiren ahlaken ailecek akabinde akilane aklen aklınca akşamdan akşamları
  alabildiğine alelhesap alelhusus alelumum alelusul alelıtlak alenen alessabah allahtan allak
  allegretto amabile amirane amma anafordan anasıl anbean andante andantino anha animato ansızın
  antrparantez apansız apansızın appassionato aptalcasına apul aralıkta arasıra ardınca ariyeten
  arkadan arkadaşça arkaüstü asaleten aslen avantadan ayakta ayaküzeri aybeay aylarca aynıyla
  ayrıyeten azimkarane azimkârane açıktan ağızdan aşikare aşikâre badehu badema bahusus balıklama
  bam bayramüstü bayramüzeri bazan başbaşa başlıbaşına başta baştan baştanbaşa bebekçe bedaheten
  bedavadan bedavasına bedavaya bedenen behemehal behemehâl beleşten beli bence bencileyin beraberce
  berabere berenarı bertafsil beyninde bici bihakkın bilahare bilaistisna bilakis bilasebep bilerek
  bilfarz bilfiil bilhassa bililtizam bilistifade bilmukabele bilmünasebe bilvasıta binaenaleyh
  binnetice biperva birazdan birden birdenbire birgün bis bitevi biteviye bittabi bizar bizatihi
  bizce bizcileyin bodoslamadan boyca boylamasına boyuna budalacasına bugünden bugünlük buracıkta
  börtü böylecene bünyece büsbütün bütünüyle bıcır bıldır bıngıl cabadan cahilane cambul caniyane
  cansiparane canıgönülden canıyürekten cartadak cartadan cayır cazır cebren ceffelkalem ceman ceste
  cevaben cihangirane cihetiyle cismen ciyak cuk cumbadak cumbul cumhurca cungul curt cümbür
  cümleten cır cıvıl cıyak cızır dahilen dakikalarca dakikasında dalgündüz dalgınlıkla dalkılıç
  dalöğle dangadak defaatle defaten dekreşendo delicesine dembedem demek demin demincek derakap
  derhâl derinlemesine derinliğine derken derli dervişane devren didik dikine diklemesine dince
  dinen doludizgin domuzuna dostane doyasıya doğallıkla doğaçtan doğrusu durmadan duyguca dâhilen
  dörtnala dünden dünyada düpedüz ebediyen eciş edepsizcesine ekseri ekseriya ekseriyetle elan elden
  elhak elhasıl eliyle emaneten emprovize enayicesine enikonu enlemesine ençok epeyce epeyi epeyice
  ergeç erkence erkenden esasen etraflıca evce evcek evvelce evvelden evvelemirde evvelleri ezberden
  ezbere ezcümle ezercesine ezkaza faraza farzımahal fasa fatihane fazladan faşır fellik fikren
  filhakika filvaki fingir fiso fokur fondip fortepiano fortissimo fosur furta fücceten fıkı fıkır
  fıldır fırdolayı fırıl fıs fısıl fısır fıtraten fış fışır gacır gafilane gah gahi garç gavurcasına
  gayetle geceleri geceleyin gelgelelim gerisingeriye gerçekte gerçekten geçende geçenlerde
  gibilerden gibisinden giderayak giderek gine gitgide gittikçe gucur gulu gurç gâh gâhi gâvurcasına
  gönlünce görünürde görünürlerde görünüşte götün gücün gümbedek gümbür günaşırı günbegün günde
  gündüzleri gündüzleyin gündüzün günlerce günübirliğine güpegündüz gürpedek gürül güya güzellikle
  güzün güçbela gıldır gırla gırç gıy gıyaben gıyabında haddizatında hafiften haftalarca haincesine
  hakeza hakimane hakkında hakkıyla haldır halihazırda halisane haliyle hamilen handiyse hapır
  harfiyen haricen harrangürra hart hartadak harıl hasbelkader hasebiyle hasmane hassaten hayalen
  haybeden hayretle haysiyetiyle haza haşır helalinden hemencecik hepten herhâlde heyetiyle hilkaten
  homur horul hukuken hum hupur hurt hususuyla hâkimane hâlen hâlihazırda hâliyle hâlâ höpür hükmen
  hülasaten hüngür hürmetkarane hürmetkârane hürya hıncahınç hırtı hırıl hışıl icabında idareten
  ifil ihtiyaten ikindileri ikindiüstü ikindiüzeri iktisaden ilanen ilkin ilkten ilkönce illaki ille
  illâ illâki ilânen imdi inadına incecikten indinde ipil iptidaları irsen irticalen ismen isnaden
  ivedilikle iyicene iyilikle içinde içre içtenlikle işte kabaca kafadan kah kakır kalben kamilen
  kanalıyla kanunen kararlamadan karman karşıllıklı katiyen katiyetle katur kazaen kazara kaçta
  kefaleten kemakan kemakân kendiliklerinden kendiliğimizden kendiliğinizden kendince kendinden
  kendisince kerhen kesinkes kestirmeden keyfince keza kimileyin kolayda kudretten kulaktan kuvvetle
  kuçu kâh kâmilen kânunen körcesine körlemeden küldür külliyen küttedek kütür kıdım kıkır kılıcına
  kıpır kırdılı kırkyıl kıskıvrak kıyasen kıçüstü kışın laakal lacerem lafzen lahzada langır lap
  lappadak larp larpadak laubaliyane layıkıyla lebalep legato levendane lime loppadak lungur löpür
  lüpten lütufkarane lütufkârane lıkır maada maaile maalmemnuniye maatteessüf maddeten mahcubane
  mahfuzen mahkumane mahkûmane mahsusen mahzunane maka malca malen malulen manen mantıken
  marifetiyle masumane mağrurane mağrurcasına mealen mecazen mecburen meccanen mel melfufen
  memnuniyetle mepsuten merhameten mesabesinde meselâ mestane mesudane metazori mevkufen meyal mezzo
  meğer meğerse meşruten minnettarane miskalle miskinane moralman muahharen muhtasaran mukaddema
  muntazaman muslihane muvacehesinde muvakkaten muzafferane müebbeden mükafaten mükemmelen
  mükerreren mükâfaten münasebetiyle münferiden münhasıran müreffehen müstacelen müstakilen
  müstemirren müsteniden mütemadiyen mütenekkiren müteselsilen müteveccihen müttefikan müttehiden
  müştereken mık mıncık mır mırıl mırın mışıl nadiren nagehan nakden naklen nakzen namına nasılsa
  nazaran nazarında nazikane nazikâne nazmen naçizane naşi nedeniyle nedense neredeyse neticeten
  nezaketen neşren nihayetinde nispeten nispetle nite nöbetleşe oburcasına okus olasıya oldukça
  onculayın oracıkta ortalamasına ortalıkta otomatikman oysa palaspandıras paldır paraca parıl
  patadak pattadak pattadan patır pederane pehlivanane peki peyapey peyderpey peygamberane peşinen
  piti pofur pokus pratikte püfür püs püslü pılı pır pırtık pırıl pıtı pıtır pıyrım raddelerinde
  rahatçana rappadak rapten resen retrospektif riyakarane riyakârane ruhen ruzuşeb saadetle sabaha
  sabahları sabahtan sabırla sadıkane safiyane safçasına sahi sahiden sakır salgım salimen salisen
  samimiyetle sanatkarane sanatkârane sapır sarahaten sargın sayıca sağlıcakla sefihane sefilane
  sehven serapa serian sermestane seyyanen sittinsene siyaseten sonradan sonraları sonunda sularında
  sureta sözgelimi sözgelişi süklüm süratle sırasında sırasıyla sırtüstü sıvırya taammüden tabanvay
  tabiatıyla tahminen tahriren takiben takkadak takriben takır tamamıyla tangır tapır tarafından
  tarihen tatlılıkla teberrüken tedbiren tedricen tedviren tefecik tekiden tekraren telmihen
  temsilen tepetakla tepetaklak tepeüstü terbiyesizcesine tercihen tesadüfen tevfikan tezelden tir
  tiril topar topyekûn tukur tungur tutturabildiğine töskürü tümden tümüyle tıbben tıkabasa tıklım
  tıngadak tıpatıp tıpır tıpış ucuzuna umumiyetle ustalıkla usulca usulcacık usuldan usulen usulünce
  uzadıya uzaktan uzatmayalım uzunlamasına uğrun uğrunda uğul vahşiyane vaktinde vaktiyle
  vaktizamanında vehleten vekaleten vekâleten velakin velhasıl velhasılıkelam velhâsıl
  velhâsılıkelâm verevine vesselam vesselâm vicahen vicdanen vurdulu vıdı vık vır vırt vızıl vızır
  yakinen yakında yakından yakınlarda yalancıktan yalandan yalap yalapşap yamalak yamyassı
  yanlamasına yanında yapyakın yapıldak yaradılıştan yarımşar yavaşçacık yekten yengeçvari yenilerde
  yoluyla yürekten yüzbeyüz yüzgeri yüzyüze yüzükoyun yüzüstü zahirde zahiren zamanında zangır
  zararına zarfında zarifane zart zecren zihnen ziyadesiyle zorlukla zurt zımnen zımnında zıngadak
  zıngıl zıngır zıppadak zırt zırıl âcizane âdeta çabucacık çabucak çaktırmadan çalakalem çalakamçı
  çalakaşık çalakürek çalakılıç çalyaka çaprazlama çaprazlamasına çaprazvari çarnaçar çarçabuk çatır
  çengüçağanak çer çoklukla çoktandır çokça çorman çoğun çungul çungur çurpuk çutur çör çöğunlukla
  çıldırasıya çılgıncasına çıngır çınsabah öldüresiye ölesiye ömrübillah ömrübillâh önceden önceleri
  önünden öylelikle öylemesine öylesine özcesi öğleleri öğlende öğlenleri öğlenleyin öğleyin
  öğleüstü öğleüzeri üstadane üstten üzerinde üzerine ıklım ıkına ıpıl ıvır şakacıktan şakadan
  şakkadak şakkadanak şakır şalap şangır şapadanak şappadak şapır şarkadak şarıl şeklen şeran
  şifahen şimdiden şimdilerde şimdileyin şimdilik şukur şungur şupur şuracıkta şöylesine şıkır
  şıldır şıngır şıppadak şıpır şırakkadak şırıl)
  (ADV))
((billahi evelallah hapur hayhay nerede neyse vallahi vira zinhar) (ADV) (INTJ))
((alarga banko) (ADV) (INTJ) (N))
((akşamüstü akşamüzeri atbaşı ayaküstü) (ADV) (N (COMPOUND PLUS) (SOFT MINUS)))
(farzımuhal (ADV) (N (HARMONY FRONT)))
((cumburlop cuppadak hoppadak) (ADV) (N (SOFT MINUS)))
(sabahleyin (ADV) (N (TIME PLUS)))
((akşamleyin alelacele allegro apartopar ardarda azar besmelesiz birarada bodoslama caba carcur
  cubur dahası dahiyane deyi diminuendo doğaçlama dâhil dâhiyane efil eften elele epeydir eskaza
  estek fart farta festekiz feşmekan forte fır fıstıki gerisingeri habire hacmen hav herzaman huldur
  hutur hülasa ikindiyin ilanihaye iptida kabala kalender kargatulumba kolkola kıtlama kıtır kıvıl
  larghetto largo lento maestoso mahiye milim mizacen mıngır pat pir piyano presto psikolojikman
  püklüm sabuk salise sereserpe seçik siftah silme subuk suçüstü sızım tamamiyle tay tefek tercihan
  tesadüfi topyekun tıngır uluorta veresiye yamru yazın yerine yevmiye zambur zari zıvır çepçevre
  çokluk şorolop)
  (ADV) (N))
((kırt kıs) (ADV) (V (AORIST LOW)))
(kıvır (ADV) (V (DROP PLUS)))
((apar güldür kırın tokuş tıkış zorla) (ADV) (V))
(oh (INTJ ($COUNT 1)))
(ya (INTJ ($COUNT 127)))
(ay (INTJ ($COUNT 127)) (N $AMEND ($COUNT 127)) (V (AORIST LOW) ($COUNT 3)))
(kız (INTJ ($COUNT 127)) (N $AMEND ($COUNT 127)) (V (AORIST LOW)))
(devam (INTJ ($COUNT 127)) (N ($COUNT 127)))
((be hadi) (INTJ ($COUNT 15)))
(bebek (INTJ ($COUNT 15)) (N $AMEND ($COUNT 15)))
((bayan laf teslim) (INTJ ($COUNT 15)) (N ($COUNT 15)))
(aşık (INTJ ($COUNT 15)) (N ($COUNT 15)) (N (SOFT MINUS) ($COUNT 15)))
((ey günaydın hey maşallah ulan yaa) (INTJ ($COUNT 3)))
(amca (INTJ ($COUNT 3)) (N $AMEND ($COUNT 3)))
((ağabey hücum pas) (INTJ ($COUNT 3)) (N ($COUNT 3)))
(sakın (INTJ ($COUNT 3)) (V))
((aa inşallah) (INTJ ($COUNT 31)))
(oğul (INTJ ($COUNT 31)) (N $AMEND ($COUNT 31)))
(ölüm (INTJ ($COUNT 31)) (N ($COUNT 31)))
(oy (INTJ ($COUNT 31)) (N ($COUNT 31)) (V (AORIST LOW)))
((aman efendim ha lan of vay yahu) (INTJ ($COUNT 7)))
((ah kamera kurban merhaba) (INTJ ($COUNT 7)) (N ($COUNT 7)))
(isabet (INTJ (SOFT PLUS) ($COUNT 3)) (N ($COUNT 3)))
(dikkat (INTJ (SOFT PLUS) ($COUNT 63)) (N $AMEND ($COUNT 63)))
((aport heyhat hınk itoğluit lebbeyk) (INTJ (SOFT PLUS)))
((imdat medet velet üstat) (INTJ (SOFT PLUS)) (N (SOFT PLUS)))
((hayret hazret kısmet) (INTJ (SOFT PLUS)) (N))
((aaa aaah aah abe abo abosa abu afedersin afedersinin affetmişsin agucuk aleykümselam aleykümselâm
  alimallah alo amanın amenna ayol başüstüne behey bip bismillah bismillâh bravo bre cana cık cıs
  dah dede deh desturun dürzü düt efsus eh elaman elhamdülillah elveda estağfurullah fertik
  fesuphanallah güzelim haa hadisene hafazanallah hah hamdolsun hay haydin haydindi haydisene hayfa
  hayrola haşa hiş hişt hop hoşçakal hu hurra hâşâ höst höt illallah illâllah kahrolsun keşki
  lahavle lava maazallah nah neyleyim oha olamaz ole oley oo oof ooo pehpeh pöf pöh pırt sağlığınıza
  selamünaleyküm suphanallah tallahi tu tuh tuu tuuu tös tü tüh tünaydın tüü tüüü vah vallaha varda
  voyvo yaaa yahey yallah yaşasın yo yuf yuh yuha yısa âmin çüş öf öhö ööf üf)
  (INTJ))
((köpekoğlu köpoğlu) (INTJ) (N (COMPOUND PLUS) (SOFT MINUS)))
(hayıf (INTJ) (N (DROP PLUS)))
(âşık (INTJ) (N (SOFT MINUS)) (N))
((aferin ahbap amin arş avara ayı bacı beybaba birader bonjur cicoz dadaş dalya destur eyvah fayrap
  fonda fora hanımanne hoppala hoşt ibne insaf kafir kâfir külhani lala marş mayna minnoş müjde nine
  ninni orsa paydos pezevenk pist puf teyze uf ufaklık viya yenge yeğen yoo)
  (INTJ) (N))
(yaşa (INTJ) (V ($COUNT 255)))
(hayda (INTJ) (V ($COUNT 3)))
(ıh (INTJ) (V (AORIST LOW)))
((arkadaş baş bilgi ev hal hayat para saat söz) (N $AMEND ($COUNT 127)))
(yüz (N $AMEND ($COUNT 127)) (NUM ($COUNT 127)) (V (AORIST LOW) ($COUNT 3)))
((ateş ağız bahçe balık ders doktor fikir gönül güneş hayal kelime orman petrol renk rol sınıf umut
  vakit yurt çay ışık)
  (N $AMEND ($COUNT 15)))
(saç (N $AMEND ($COUNT 15)) (V (AORIST LOW)))
((dünya el gün iş kişi konu zaman ülke şey) (N $AMEND ($COUNT 255)))
((yer yol) (N $AMEND ($COUNT 255)) (V (AORIST LOW)))
((ahlak dert dip duvar geçit göl göğüs kedi kilit kuş tuz) (N $AMEND ($COUNT 3)))
(karın (N $AMEND ($COUNT 3)) (V))
((akıl akşam ayak bina deniz gol hukuk izin kafa kapı kontrol köy merak resim ses sokak uçak yemek
  öğretmen şarkı)
  (N $AMEND ($COUNT 31)))
(yıl (N $AMEND ($COUNT 511)) (V (AORIST LOW)))
((adam aile anne cevap gazete göz isim kabul kitap okul su şehir) (N $AMEND ($COUNT 63)))
(dil (N $AMEND ($COUNT 63)) (V (AORIST LOW)))
(soru (N $AMEND ($COUNT 63)) (V))
((alkol cadde cep dağ ekmek gemi kalem kanat kol köpek masa mektup meyve çiçek ömür)
  (N $AMEND ($COUNT 7)))
(at (N $AMEND ($COUNT 7)) (V (AORIST LOW) ($COUNT 127)))
(tat (N $AMEND ($COUNT 7)) (V (SOFT PLUS) (AORIST LOW)))
((coğrafya göbek kötülük pasaport takvim şov) (N ($COUNT 1)))
((belediye bura bölge devlet durum eğitim fark görev ifade kadar maç merkez olay oyun parti sahip
  sağlık sonuç sorun süre sıra takım taraf tarih önem)
  (N ($COUNT 127)))
(ad (N ($COUNT 127)) (N (HARMONY FRONT) (DOUBLE PLUS) ($COUNT 127)))
(de (N ($COUNT 127)) (V ($COUNT 511)))
(karar (N ($COUNT 127)) (V))
((adalet alaka alışveriş anlayış anlaşma avukat ağustos ağırlık aşama bakım baskı bayram bağlantı
  başkent başvuru beklenti belge bilim birşey biçim bomba bütçe cenaze cuma daire davet defa deprem
  dernek detay direktör dizi diş doğan doğrultu doğum düzey düşünce ekim elektrik emek engel euro
  eylül faiz fayda forma fırsat galibiyet gaz gerekçe girişim görüntü gıda hasa hata haziran
  hazırlık heyecan hoca huzur icra idare ihale ihracat ilan ilaç iletişim imkan inşa inşaat istek
  ister itibari itiraz işaret kadro kasım katılım kavga kere kesim kilo kilometre kimlik komisyon
  komutan konum konut kullanım kural köprü köşe lise liste mahalle mal mantık marka mart mayıs
  mesele meslek metre miktar model muhabir muhalefet müslüman müzik namaz nisan nitelik not numara
  nüfus ocak ordu otel park pay personel rakam rakip ramazan recep risk ruh sahne salon servis sevgi
  sevk sigara sigorta sorumluluk sözleşme süt sınav tahmin takdir taraftar tarz tarım tasarı tatil
  tehlike teklif teknoloji televizyon temmuz temsil temsilci terk terörist tesis transfer tur turist
  turizm ulaşım ulusal uyuşturucu vade varlık vatan vekil veri yad yanıt yapım yargı yolcu yorum
  yöntem çaba çağrı çerçeve ödül önlem özgürlük öğretim şahin şans şikayet şubat şube şüphe)
  (N ($COUNT 15)))
((emir uğur şahıs) (N ($COUNT 15)) (N (DROP PLUS) ($COUNT 15)))
(kat (N ($COUNT 15)) (N (HARMONY FRONT) ($COUNT 15)) (V (AORIST LOW) ($COUNT 7)))
(sefer (N ($COUNT 15)) (N (TIME PLUS) ($COUNT 15)))
(gül (N ($COUNT 15)) (V (AORIST LOW) ($COUNT 15)))
(din (N ($COUNT 15)) (V (AORIST LOW) ($COUNT 3)))
(kur (N ($COUNT 15)) (V (AORIST LOW) ($COUNT 63)))
((in yağ) (N ($COUNT 15)) (V (AORIST LOW) ($COUNT 7)))
(kan (N ($COUNT 15)) (V (AORIST LOW)))
(et (N ($COUNT 15)) (V (SOFT PLUS) (AORIST LOW) ($COUNT 1023)))
((eser giriş) (N ($COUNT 15)) (V))
((başkan biz mi) (N ($COUNT 255)))
((abla adem akademisyen akaryakıt akciğer aksu aktör alay albay alet alev alevi aleyh algı alkış
  altyapı alıntı analiz android anket anma anti antrenman apartman arazi arena arzu arıza asayiş
  asist askı asliye ateşkes aut av avro ayrılık ayrıntı azınlık açlık açılım bacak bahane balkan
  balyoz bank batman bayraktar bağlam başbuğ başsağlığı beden bel bela benzin besin beyan beğeni
  biber bide bilgin bilirkişi bini bira birim bisiklet bitki bişi bodrum borsa boru boğaz boşanma
  boşluk bulvar burhan burs buğday böbrek büro camii cephe cesaret ceylan cinsiyet damar dans
  danışman dayak dağıtım delil demet deneyim derbi dere derviş deyiş diken dilek dilekçe dimi dine
  direksiyon divan diyanet diyet dolandırıcı dolay domates domuz dostluk duman duyuru dönüm düğün
  ebru efsane elbise elem eleman elif elma emanet enstitü erdem eren erişim erkan esna esrar etap
  etek etraf eşya farkındalık fatura feda felaket finans finansman fiziki forvet foto fuar füze
  fındık fırtına gazi ge gerilim giyim gram gölge gömlek görünüm güvence güçlük halı hamle han
  harekat harita hatip hatun hatıra havale havuz hazine hekim helikopter hemşire hergün hesabına
  hibe hikmet hisse hoşgörü hücre hülya hürriyet hıristiyan ibadet idam iflas iftar iftira ihanet
  ihsan ikamet iklim ikram ikramiye ilerde ilham ilkokul imalat iman imha infaz inkar intikam irade
  irfan islamcı ismet ispat istatistik istem istifade istikamet istismar isyan iti itibar itiraf
  ivme izah içki işkence işletim işveren jüri kader kahvaltı kaide kalkan kamp kanka kanı kanıt kaos
  kapak kaplan karaman kargo kariyer kategori katliam kavşak kayak kaygı kazanç kazım kaçakçı kaşık
  kerem kesinti kilogram kin koalisyon kod kola koltuk komedi komite konak konferans konser
  koordinasyon koordinatör koşu kulak kum kuruş kusur kuşku kıdem kısıt kıyafet kıyas kıyı lezzet
  liman limon link los madalya makyaj manzara market martin mağaza medeniyet mekan melih meme men
  menderes merdiven mermi mesai meteoroloji mevki mevkii mevla mevsim mevzuat mezar mimar minibüs
  miras misafir mit miting morg motosiklet muamele muayene muhabbet muhafaza muharrem muhatap
  mutabakat mutfak muş mülteci müracaat müsaade müsteşar müzakere nafaka nasip nebze netice nevi
  nikah nilüfer nur odak ofis olasılık olimpiyat ortaklık ortalık oruç otopark otopsi oyuncak ozan
  paha panik pankart pantolon papa parlamento pasta patates pazarlık penaltı perde peygamber peynir
  platform posta poz protein pınar rahmet rahmetli randevu rant ray refah referandum referans reform
  rehin restoran restorasyon rica rom ruhsat röportaj rüya rüşvet rıza saadet saban sakal sapan sarf
  satır saye sebebiyet sebze sel senaryo sevinç seyirci sezgi seçmen si sicil sipariş sis solunum
  soma sorum soykırım sporcu stadyum star strateji stres subay suikast sulh sur sözkonusu sıfat sırt
  sıvı tabanca tabir tablo tabur taciz tahammül tahir tahrip tahsil tahsis tahvil takdim taksi
  taksim taktik takviye tamir tansiyon tanım tapu tarif tasarruf tasfiye tatmin tavan taviz tavuk
  tayin taşeron te tebliğ tecavüz tekne tekstil telafi telekom tem temas temenni teminat ten ter
  terim tesadüf tescil teşebbüs teşhis teşkilat tim tolga topbaş tramvay tugay tun turgay tuvalet
  tüfek tünel tüp tütün tıbbi tır ulus utanç uyku uyruk uşak varan varil vazgeçilmez vaziyet veda
  vefat veli vicdan vitamin vize volkan vurgu yakıt yangı yaptırım yaratı yasama yatak yazılım yem
  yemin yerleşim yumurta yunus yükseköğretim yürek yıkım zeka zemin zihniyet ziya ziyaretçi
  zorunluluk zırh çadır çamaşır çanta çavuş çağlayan çekim çete çikolata çizgi çor çorap çorba çınar
  ödenek öfke önder öykü özet özlem öğrenim üzüm üzüntü ılım şafak şaka şampiyona şarap şarj şeyh
  şike)
  (N ($COUNT 3)))
(kanaat (N ($COUNT 3)) (N (HARMONY FRONT) ($COUNT 3)))
(emlak (N ($COUNT 3)) (N (HARMONY FRONT) (SOFT MINUS) ($COUNT 3)))
(gasp (N ($COUNT 3)) (N (SOFT PLUS) ($COUNT 3)))
(ekran (N ($COUNT 3)) (V ($COUNT 3)))
((koru san) (N ($COUNT 3)) (V ($COUNT 31)))
(çıkar (N ($COUNT 3)) (V ($COUNT 63)))
(koy (N ($COUNT 3)) (V (AORIST LOW) ($COUNT 31)))
((aş yat) (N ($COUNT 3)) (V (AORIST LOW) ($COUNT 7)))
((diz don kas) (N ($COUNT 3)) (V (AORIST LOW)))
((esir kartal kazı kitle özen) (N ($COUNT 3)) (V))
((aday adım anayasa araştırma açı aşk bey boy cumhuriyet darbe demokrasi duygu ekonomi emniyet
  enerji eylem faaliyet firma fiyat fotoğraf görüşme gözaltı gündem hastalık hastane hedef hesap
  iktidar ilgi imza işlem katkı kaynak kaza kent kredi kriz kulüp kuruluş kültür lig meclis medya
  mesaj meydan müdahale oda operasyon ortam otobüs otomobil parça pazar piyasa plan politika puan
  rapor sanat sanayi sanık satış savcı savunma saygı sebep sektör seviye site siyaset sıkıntı sınır
  takip tane tedavi telefon tercih tespit ticaret toplam trafik tören vali vergi yapı yayın yazı
  yaşam zarar ziyaret çevre çözüm öte özellik ücret ün üretim ürün şampiyon şart şiddet)
  (N ($COUNT 31)))
(kayıt (N ($COUNT 31)) (N (DROP SOFT) ($COUNT 31)) (V))
(adet (N ($COUNT 31)) (N (SOFT PLUS) ($COUNT 31)))
(kar (N ($COUNT 31)) (V (AORIST LOW)))
((barış güven savaş tepki yasa) (N ($COUNT 31)) (V))
(ben (N ($COUNT 511)))
((amaç anlam araç banka basın bağ başarı başbakan bölüm ceza dava destek değer dolar ekip film
  futbol güvenlik haber halk hareket hizmet hükümet iddia ihtiyaç ilişki ilçe kanun kapsam kez kimse
  kurul kurum lira madde mahkeme millet mücadele müdür nokta ora oran polis program proje saldırı
  sayı seçim silah sistem suç süreç talep terör teşekkür toplantı toplum vatandaş yardım yatırım yön
  yönetim yük örgüt öğrenci üniversite şirket)
  (N ($COUNT 63)))
(il (N ($COUNT 63)) (V (AORIST LOW)))
(etki (N ($COUNT 63)) (V))
((Yargıtay abi adliye adres ajans albüm alım ambulans ameliyat anı ar arda arslan arz aslan avantaj
  ayakkabı ayrım bal baraj basketbol bayrak bağış başlangıç başsavcı bilet bilgisayar bilinç bilişim
  birey boyut bulut bünye büyükelçi bıçak cem cihan cihaz cinayet cumartesi dalga damga davacı
  davranış dayanışma dek denetim denge deplasman dergi devrim değişim direk disiplin dosya doğalgaz
  dua durak duruşma dönüşüm döviz düzen edebiyat ege eleştiri endeks endişe enflasyon esnaf evlilik
  evren eğlence fabrika fakülte federasyon fizik fon gayret gelenek gelir gelişim genelkurmay gurur
  gösterge gösteri gümrük gürültü hacı hakan hakaret hakem hasar hediye herşey heyet hikaye hitap
  holding husus hırsız hız iade idari iddianame ihbar ihraç ikna ilave ilhan ilköğretim imam imar
  inanç indirim intihar ispanya istasyon istifa istihbarat istihdam istikrar itfaiye ithalat iz
  işletme kahve kale kaleci kampanya kanal kanser kapasite kaptan karakter kavram kaya kaymakam
  kayser kenar kir kira klasik koku kongre konsey konuk korku koşul kuvvet kök kılıç kısaç la le
  lisans maaş makam makine maliyet malzeme memleket memnuniyet mersin mesafe metrekare metro
  milliyet motor mühendis müze müşteri mısır nefes nefret niyet nöbet oba olanak onay onur orda
  organ organizasyon otomotiv paylaşım pazartesi performans perşembe plaka pozisyon prim propaganda
  protesto radyo rejim rekabet reklam rekor rektör roman rüzgar sahil salı samsun saray sayfa
  sağanak sekreter seks selam sendika serdar sergi sermaye set seçenek sinema skor slogan sohbet
  sultan suret sürpriz sürücü sürüm sıcaklık tahliye talimat tanrı tanıtım tasarım tavsiye tazminat
  tebrik tecrübe tedbir temin temyiz test teşkil tiyatro ton toto tren tura tutar tutum tüketim un
  unsur uyarı uyum uzay vesile video yaklaşım yağmur yetenek yetki yönetmelik yönetmen yürürlük
  zafer zevk zirve çare çarşamba çatı çiftçi çoğunluk çöp ölçü öncelik önerge öneri öğle üste ırk
  ısrar şiir şimşek şoför şua)
  (N ($COUNT 7)))
(sır (N ($COUNT 7)) (N (DOUBLE PLUS) ($COUNT 7)))
(avuç (N ($COUNT 7)) (N (DROP SOFT) ($COUNT 7)))
(ziraat (N ($COUNT 7)) (N (HARMONY FRONT) ($COUNT 7)))
(kal (N ($COUNT 7)) (V ($COUNT 255)))
(yarış (N ($COUNT 7)) (V ($COUNT 3)))
(inan (N ($COUNT 7)) (V ($COUNT 31)))
((göç koç) (N ($COUNT 7)) (V (AORIST LOW)))
((ağrı burcu karı sürü yara) (N ($COUNT 7)) (V))
((dışişleri işbirliği kamuoyu) (N (COMPOUND PLUS) (SOFT MINUS) ($COUNT 15)))
(üzeri (N (COMPOUND PLUS) (SOFT MINUS) ($COUNT 255)))
((başkanvekili başörtüsü demiryolu havaalanı havayolu oybirliği yılbaşı yıldönümü zeytinyağı)
  (N (COMPOUND PLUS) (SOFT MINUS) ($COUNT 3)))
((büyükşehir cumhurbaşkanı) (N (COMPOUND PLUS) (SOFT MINUS) ($COUNT 31)))
(milletvekili (N (COMPOUND PLUS) (SOFT MINUS) ($COUNT 63)))
((cezaevi cumhurbaşkanlığı gözyaşı havalimanı içişleri işadamı işyeri karayolu)
  (N (COMPOUND PLUS) (SOFT MINUS) ($COUNT 7)))
((acemborusu acemlale acıyonca acıçiğdem adamkökü adamotu adayavrusu ademelması ademoğlu akyabalığı
  akınkayası akşamsefası altdizi altınsuyu alçıtaşı alınteri alınyazısı amberçiçeği amcaoğlu anaerki
  anaokulu anasınıfı anaçatı andızotu antepfıstığı arabaşı arapsabunu arapsaçı arapsuyu arapzamkı
  ardıçkuşu arnavutbiberi arnavutciğeri arnavutkaldırımı arıbeyi arıkuşu arısütü arıtımevi
  aslankulağı aslankuyruğu asmabiti ataerki atasözü ateşböceği ateşçiçeği atkestanesi atkuyruğu
  atlasçiçeği atnalı atomaltı atsineği avuçiçi ayakbağı ayaktakımı ayaktopu ayakucu ayakyolu
  aybalığı aynataşı ayrıkotu aytaşı ayçiçeği ayçöreği ayıbacağı ayıbalığı ayıüzümü ayışığı azıdişi
  aşcıbaşı aşevi aşıboyası babaevi babaocağı bacabaşı bacakkalemi bademezmesi bademyağı bademşekeri
  bakanvekili bakımevi balabankuşu balarısı balayı balgümeci balkabağı balmumu balonbalığı balpeteği
  balrengi balçiçeği balözü balıkyağı bamteli bamyatarlası banotu bantgenişliği barbaşı barışgücü
  basımevi bayramyeri bayırturpu bağbozumu başağrısı başsavcıvekili baştacı başucu belgevşekliği
  belkemiği besisuyu beygirgücü beylerbeyi beziryağı beşparmakotu bilimadamı bilinçaltı bilinçdışı
  bitpazarı biçimbilgisi bokböceği borazancıbaşı boruhattı boruyolu boyotu boyunbağı boğanotu
  brüksellahanası buzdağı buzularası buğdaypası böbreküstü böcekbaşı bölükbaşı bülbülkonağı
  bülbülyuvası bürüksellahanası bıçkıevi camsuyu camyünü caneriği canevi cangüvenliği cankulağı
  cemevi cennetkuşu cezaalanı ciltevi cinyolu civankaşı civanperçemi ciğerotu cırcırböceği dalgaboyu
  dalgıçkuşu damlasakızı damıtımevi danaayağı darağacı davavekili davultozu dağalası dağbaşı
  dağkeçisi dağkırlangıcı dağlalesi dağsıçanı dağtavuğu dağıtımevi defneyaprağı denektaşı deneyüstü
  denizalası denizanası denizaslanı denizatı denizdanteli denizgergedanı denizgülü denizgüzeli
  denizhıyarı denizibiği denizineği deniziğnesi denizkadayıfı denizkedisi denizkestanesi
  denizkozalağı denizkulağı denizköpüğü denizkızı denizlalesi denizlâlesi denizmaymunu denizminaresi
  denizpalamudu denizpelidi deniztarağı deniztavşanı deniztilkisi denizyolu denizyıldızı denizçakısı
  denizördeği denizşakayığı derebeyi derialtı devanası deveboynu devedikeni devedişi deveelması
  devegözü devekuşu devetabanı devletbaşkanı değirmentaşı dikimevi dilaltı dilbalığı dilberdudağı
  dilbilgisi dilpeyniri dindışı dipkoçanı dizbağı dizkapağı dişeti dişözü domuzayağı domuzbalığı
  domuzdamı donyağı doğadışı doğumevi doğumgünü dökümevi dölyatağı dölyolu dönencealtı döşgömü
  dülgerbalığı düşgücü düşkünlerevi düşkırıklığı dışişi ekinkargası ekmekkadayıfı elaltı elbezi
  elbirliği elebaşı elkitabı elmacıkkemiği elmaşekeri eloğlu eltopu elyazısı emirkulu erbezi
  erkekevi erkeçsakalı ersuyu etsineği evlilikdışı evrenpulu evsahibi eğreltiotu eşekarısı
  eşekkulağı eşekotu eşeksırtı faltaşı farekulağı fenerbalığı filkulağı firavunfaresi firavuninciri
  fotomuhabiri frenkgömleği frenkinciri frenkmaydanozu frenküzümü fındıkyuvası fırtınakuşu
  fıstıkçamı gazyağı gazyuvarı gebreotu geceyarısı gelinböceği gelinfeneri gelinparmağı geyikdikeni
  geyikdili gresyağı göbekbağı gökcismi gökfiziği gökgürültüsü gökkutbu gökkuşağı gökküresi göktaşı
  gökyolu gökyüzü gölalası görüşbirliği gözardı gözbağı gözbebeği gözetimevi gözkapağı gözpınarı
  göztaşı gözyuvarı gözönü gülsuyu gülyağı gümüşbalığı günbalı günbalığı günbatımı günbatısı
  gündoğumu gündönümü güneştopu günışığı güvenoylaması güveyfeneri güçbirliği hacılaryolu hacıyağı
  hacıyolu hadımağası haftabaşı haftasonu halkodası halkoylaması hamamböceği hamamotu hamamtası
  hamsikuşu hamurişi hanehalkı hanımböceği hanımgöbeği hanımparmağı haremağası harmandalı
  hasekiküpesi havaaracı havadeğişimi havagazı havaneli havasahası havaüssü havvaanaeli hayalgücü
  hayalkırıklığı haşhaşyağı herifçioğlu hindistancevizi hintinciri hintkamışı hintkeneviri hintyağı
  horozayağı horozgözü horozşekeri huzurevi imamevi imamkayığı ingilizanahtarı insanoğlu ipekböceği
  ipucu iradedışı iskelekuşu israiloğlu içgüveyi içmesuyu içoğlanı içyağı iççamaşırı işaretparmağı
  işbölümü işbırakımı işgücü işgünü işhanı işhayatı işistasyonu işkadını işkolu işmerkezi
  kadifebalığı kadıntuzluğu kafaiçi kafakağıdı kafatası kakaoyağı kamçıbaşı kantaşı kapıkulu
  karakurbağası karaparçası karayosunu kardeşkanı kargabeyni karınzarı katranköpüğü katırkuyruğu
  katırtırnağı kavalkemiği kayabalığı kayakartalı kayakkabı kayatuzu kaymaktaşı kayıtdışı kazandibi
  kazantaşı kazkanadı kağıthelvası kaşarpeyniri kediayağı kedibalığı kedidili kedigözü kediotu
  kekikyağı kemeraltı kenarsuyu keneotu kervanbaşı kesekağıdı kesimevi kestanefişeği kestaneşekeri
  ketenhelvası ketenkuşu ketentohumu keçiayağı keçiboynuzu keçimemesi keçisakalı keçisedefi
  keçitırnağı keçiyolu kilometretaşı kireçtaşı kirlihanımpeyniri kitabevi kişilikdışı kocabaşı
  kokkömürü kolağası kolböreği koltukaltı konukevi koyungöbeği koyungözü kuduzböceği kulakmemesi
  kulaktozu kulakzarı kumbalığı kumbaşı kumtaşı kuraldışı kurtayağı kurtbağrı kurtpençesi
  kurttırnağı kutupyıldızı kuyruksokumu kuyrukyağı kuzgunkılıcı kuzugöbeği kuzukulağı kuzumantarı
  kuşbakışı kuşekağıdı kuşekmeği kuşgömü kuşgözü kuşkanadı kuşlokumu kuşpalazı kuşsütü kuştüyü
  kuşyemi kuşçubaşı kuşüzümü kökboyası köpekayası köpekbalığı köpekdişi köpekkuyruğu köprüaltı
  köprücükkemiği köyişi köyodası külhanbeyi külrengi kültablası kültürevi küpeçiçeği kürekkemiği
  küstümotu kılıçbalığı kınagecesi kırlangıçbalığı kırlangıçkuyruğu kızarkadaşı kızböceği kızkuşu
  kızmemesi lafebesi lavantaçiçeği leylekayağı limonküfü limontuzu lületaşı madensuyu malmüdürü
  maltaeriği maltahumması malvarlığı mandagözü mantıkdışı mantıköncesi masatenisi masatopu masaüstü
  mektupüstü melekbalığı melekotu menekşegülü mersinbalığı meyanbalı meyankökü mezartaşı
  meşepalamudu mimarbaşı minderaltı mineçiçeği mizanpili modaevi molotofkokteyli motoryağı
  muhabbetkuşu mürdümeriği mürekkepbalığı mısıryağı mısırözü netameli nurtopu odunkömürü okmeydanı
  okulöncesi olağandışı onikiparmakbağırsağı orduevi ormangülü ortaoyunu oymabaskı oymakbaşı
  oğlanevi oğulotu pamukotu pamukyağı papazbalığı papazkarası pazaryeri paşaçadırı perimasası
  pervanebalığı peygamberdevesi peygamberçiçeği pisibalığı polisevi porsukağacı pudraşekeri
  pufböreği radyoevi rahimiçi randevuevi rengeyiği renkkörlüğü renkkörü renkyuvarı resimyazı
  rüzgargülü rüzgârgülü sabuntaşı safrakesesi sakızağacı sakızkabağı samyeli sanatevi sancakbeyi
  sandalağacı satırbaşı sazkayası sağlıkevi sedefotu sefertası semazenbaşı semizotu sepetkulpu
  sepettopu sesbilgisi silahaltı silâhaltı sinekkuşu sinirotu soyadı soyağacı soykütüğü sualtı
  suaygırı subaldıranı suböreği suibriği sukabağı sukamışı sukayağı sukeleri sukemeri sultanoğlu
  suoku susamyağı susineği susığırı sutavuğu sutaşı suteresi sutopu suyolu suyosunu suyılanı
  suşeridi sözbirliği sözdizimi sözvarlığı sümükdoku süngertaşı süpürgedarısı süpürgeotu süreaşımı
  sütdişi sütkırı sütotu süttozu sıvacıkuşu sıçandişi sıçankulağı sıçankuyruğu sığınmaevi sığırdili
  sığırgözü sığırkuyruğu sığırödü tahtakurtu tahtakurusu tamsayı tanyeli tanyeri tarihdışı
  tarihöncesi tarlafaresi tarlakuşu tatarböreği tatilköyü tavanarası tavukayağı tavukgötü tavukgöğsü
  tavukkarası tavukpençesi tavuskuyruğu tavuskuşu tavşanayağı tavşanağzı tavşanbıyığı tavşancılotu
  tavşankulağı tavşanmemesi taşbalığı taşkömürü tekesakalı terbezi tereyağı tespihböceği tevkifevi
  tikağacı tilkikuyruğu tonbalığı toprakaltı toprakrengi tulumpeyniri turnaayağı turnagagası
  turnageçidi tutukevi tuzruhu tütünbalığı usdışı uylukkemiği uzaygemisi uçbeyi uğurböceği
  venüsçarığı veritabanı veriyolu vezirparmağı yabanarısı yabanasması yabandomuzu yabangülü
  yabaninciri yabankazı yabankedisi yabankeçisi yabanmersini yabansümbülü yabanturpu yabanördeği
  yalıçapkını yanıbaşı yaprakbiti yapımevi yapıtaşı yapışkanotu yarenbaşı yargıevi yaylagüzeli
  yaylaçiçeği yayınbalığı yayınevi yazımakinesi yağdoku yağmurkuşu yaşamöyküsü yaşdönümü yaşgünü
  yeldeğirmeni yelkovankuşu yerelması yerfesleğeni yerfıstığı yerkabuğu yersakızı yersarsıntısı
  yersolucanı yeryuvarlağı yeryuvarı yerçekimi yiğitbaşı yolağzı yolüstü yârenbaşı yüksükotu
  yüzgörümlüğü yüzkarası yüzölçümü yüzükparmağı yılanbalığı yılandili yılantaşı yılanyastığı
  yıldızanasonu yıldızkümesi yıldızpatı yıldızçiçeği yılsonu zamanaşımı âdemelması âdemoğlu
  çakmaktaşı çakıltaşı çalıbülbülü çalıfasulyesi çalıkuşu çamfıstığı çamsakızı çançiçeği çardakkuşu
  çatalağzı çavuşkuşu çavuşüzümü çayevi çayırgüzeli çayırmelikesi çayırotu çayırsedefi çaçabalığı
  çağdışı çekirgekuşu çenekemiği çevrebirimi çevreyolu çevrimdışı çeşnicibaşı çingenepalamudu
  çingenepembesi çingülü çirişotu çivitotu çiviyazısı çiçekbozuğu çiçekevi çiçektozu çobandağarcığı
  çobandeğneği çobandüdüğü çobaniğnesi çobanpüskülü çobansüzgeci çobantarağı çobantuzluğu
  çobanyıldızı çobançantası çobanüzümü çoprabalığı çuhaçiçeği ödağacı ökseotu öküzburnu öküzdili
  öküzgözü öntakı örümcekkuşu özekdoku özgüveni öğretmenevi üretimevi üstderi ıslahevi ısırganotu
  ışıkyuvarı şahdamarı şakrakkuşu şehiriçi şehremaneti şekerkamışı şekerpancarı şerbetçiotu
  şeytanarabası şeytanfeneri şeytaniğnesi şeytanminaresi şeytantersi şeytantırnağı şilebezi şuuraltı
  şöylemesine şıpınişi)
  (N (COMPOUND PLUS) (SOFT MINUS)))
((af fen üs) (N (DOUBLE PLUS) ($COUNT 3)))
(hat (N (DOUBLE PLUS) ($COUNT 31)))
(zam (N (DOUBLE PLUS) ($COUNT 7)))
((cer emrihak fek galatıhis hac haz his hüsnühat hüsnüzan ledün lef mas nas sah sem suizan zan zem
  zül şak şek)
  (N (DOUBLE PLUS)))
(sin (N (DOUBLE PLUS)) (N) (V (AORIST LOW)))
(kay (N (DOUBLE PLUS)) (V (AORIST LOW)))
(tıp (N (DOUBLE SOFT) ($COUNT 15)))
(serhat (N (DOUBLE SOFT) ($COUNT 3)))
(ret (N (DOUBLE SOFT) ($COUNT 7)))
((cet met şet) (N (DOUBLE SOFT)))
(şekil (N (DROP PLUS) ($COUNT 127)))
((keyif özür) (N (DROP PLUS) ($COUNT 15)))
((haciz hüsün keşif nesil omuz sabır seyir ufuk zihin zulüm) (N (DROP PLUS) ($COUNT 3)))
(devir (N (DROP PLUS) ($COUNT 3)) (V (DROP PLUS) ($COUNT 3)))
((hüküm kısım) (N (DROP PLUS) ($COUNT 31)))
((küfür tavır şükür) (N (DROP PLUS) ($COUNT 7)))
((ahiz akis asır azil azim bahir bahis başşehir bedir beniz bezir bikir cebir cehil cevir cezir
  cirim cisim cürüm defin ecir ehil ehlikeyif fakır falihayır fasıl fecir fesih fetih feyiz fıkıh
  gadir gasil gaşiy geniz gusül hacim hacir hasım hatim havil hayız hazım haşir haşiv hiciv hüzün
  hışım ilim izzetinefis kabir kahır kasır katibiadil kavil kavim kesir kibir kutur kâtibiadil kışır
  lafız lağıv leffüneşir lemis lütuf mabeyin mahıv makabil meddücezir mevzuubahis meyil misil nabız
  nahiv nakız nakış nefiy nehiy nesir nevir nezif nezir neşir nutuk nısıf panzehir recim remil remiz
  rükün satıh sehim sehiv setir sihir sitteisevir sütoğul tahtelbahir uzuv vahiy vasıf vazıhamil
  vecih vehim vezin vitir zecir zeyil zikir zülüf öşür şahım şetim)
  (N (DROP PLUS)))
((atıf fuhuş kabız koyun mühür zehir) (N (DROP PLUS)) (N))
(bağır (N (DROP PLUS)) (V (DROP PLUS)))
((aşır böğür eğin) (N (DROP PLUS)) (V))
(nakit (N (DROP SOFT) ($COUNT 3)))
((ahit beyit cehit ehlibeyit eviç hizip kasıt kutup lahit nasıp nesiç nezit rabıt vecit zabıt)
  (N (DROP SOFT)))
((final iptal kemal) (N (HARMONY FRONT) ($COUNT 15)))
((celal cemaat cemal gayrimenkul general helal ihmal intikal istiklal ithal meral misal moral
  orgeneral protokol santral tuğgeneral)
  (N (HARMONY FRONT) ($COUNT 3)))
(beraat (N (HARMONY FRONT) ($COUNT 3)) (N (SOFT PLUS) ($COUNT 3)))
((festival ihlal işgal seyahat) (N (HARMONY FRONT) ($COUNT 7)))
((had mahal meşihat) (N (HARMONY FRONT) (DOUBLE PLUS)))
(iştirak (N (HARMONY FRONT) (SOFT MINUS) ($COUNT 3)))
((eflak hakkak hakkâk helak helâk idrak imsak inhimak istihlak istihlâk istihraç istimlak istimlâk
  memluk metrûk tavik tefrik vesaik)
  (N (HARMONY FRONT) (SOFT MINUS)))
(vaat (N (HARMONY FRONT) (SOFT PLUS) ($COUNT 3)))
(divanıharp (N (HARMONY FRONT) (SOFT PLUS)))
((acz akkefal akropol alg alveol amal ametal amfibol amiral ampul arzuhal arzuhâl atol ayal bandrol
  barkarol batyal başrol belagat belahat belâgat belâhat bemol benzol beytülmal biat bidat bienal
  celâl cerahat cidal debagat dialkol diyagonal duhul dömifinal ekol emsal emval enternasyonal
  etanol etilalkol etol eşkal eşkâl faul fecaat fenol feragat fesahat firkat fleol formol ful
  fümerol gassal gayr gayrimesul gazal glikol golf hamakat hampetrol hasbıhal hasbıhâl hazakat helâl
  hidrozol hilal hilat hilkat hilâl hiperbol hol hulûl husul hâl hüsnühal hüsnühâl hüsnükabul ibzal
  icmal idol ihlâl ihtifal ihtilal ihtilâl ikbal ikmal ilmihal ilmihâl imal imtisal infial inhilal
  inhilâl inkisarıhayal integral intihal inzal iptizal irsal irtical irtihal isal ishal istical
  istidlal istidlâl istihsal istikbal istiklâl istimal istiskal itaat itidal itikal itikâl ittisal
  izmihlal izmihlâl izzetüikbal iğfal iştial iştigal jeosenklinal jul jurnal kabahat kapital
  karambol kardinal katedral kefal kental ketal kilojul kilovatsaat kolesterol koramiral korgeneral
  krezol kriminal kıraat kıtal liyakat lügat lümensaat mahlûl mahsul mareşal materyal meal mecal
  medlûl megapol melal menfaat mentol merkat methal metropol meşakkat minval miskal mol monokl
  monopol muvafakat müzikhol nasihat nazarıdikkat nüzul opal oramiral otokontrol parabol piryol
  portal profiterol pürmelal pürmelâl pırnal razmol refakat resital resmikabul resul resülmal rical
  ricat rikkat riyal sadakat sarahat sefahat semahat sinyal sirkat sistol siyakat sterol sual
  suiistimal suistimal sukutuhayal sürat sıhhat sınaat takat tercümeihal tercümeihâl termal terminal
  timbal timsal transandantal trikosefal trol tual tul turnusol tuval tuğamiral tümamiral tümgeneral
  valf vals vebal visal visamiral vusul vüsat yâr zeval zühul zülal zülâl üful şakul şarampol şecaat
  şefaat şefkat şenaat şevval şimal şümul)
  (N (HARMONY FRONT)))
(istirahat (N (HARMONY FRONT)) (N (SOFT PLUS)))
((ahval folklor hulul medlul nükul zanaat) (N (HARMONY FRONT)) (N))
(yar (N (HARMONY FRONT)) (N) (V (AORIST LOW) ($COUNT 15)))
(İsrail (N (PROPER PLUS) (SOFT MINUS) ($COUNT 1)))
(Türk (N (PROPER PLUS) (SOFT MINUS) ($COUNT 127)) (N (SOFT MINUS) ($COUNT 127)))
(Suriye (N (PROPER PLUS) (SOFT MINUS) ($COUNT 15)))
((Alman Amerikan Osmanlı Rus Çin İngiliz) (N (PROPER PLUS) (SOFT MINUS) ($COUNT 15))
  (N (SOFT MINUS) ($COUNT 15)))
((Batı Beşiktaş Brezilya Fenerbahçe Filistin Galatasaray Hollanda Köken Kıymet Mahallesi Selçuk
  İran)
  (N (PROPER PLUS) (SOFT MINUS) ($COUNT 3)))
((Altay Arapça Japon Kore Kürtçe Latin Leh Norveç Sırp Türkmen Yahudi Özbek İspanyol İsveç)
  (N (PROPER PLUS) (SOFT MINUS) ($COUNT 3)) (N (SOFT MINUS) ($COUNT 3)))
((Kürt Saha) (N (PROPER PLUS) (SOFT MINUS) ($COUNT 31)) (N (SOFT MINUS) ($COUNT 31)))
((Amerika Kuvvet Verim) (N (PROPER PLUS) (SOFT MINUS) ($COUNT 7)))
((Ermeni Fransız Portekiz Rum Yunan İngilizce İtalyan) (N (PROPER PLUS) (SOFT MINUS) ($COUNT 7))
  (N (SOFT MINUS) ($COUNT 7)))
(Senegal (N (PROPER PLUS) (SOFT MINUS) (HARMONY FRONT)))
((Abad Abadi Abadî Abana Abbad Abbase Abbasi Abbasî Abbaz Abdal Abdullah Abdurrahman Abdurrauf
  Abdussabur Abdüddar Abdülafuv Abdülala Abdülali Abdülazim Abdülbari Abdülbasir Abdülbedi Abdülberr
  Abdülcebbar Abdülcemal Abdülcevat Abdülehad Abdülesed Abdülevvel Abdülezel Abdülferid Abdülgaffar
  Abdülgafur Abdülhabir Abdülhafız Abdülhakem Abdülhasib Abdülhay Abdülkaviy Abdülkayyum Abdülkebir
  Abdülmacid Abdülmalik Abdülmennan Abdülmesih Abdülmetin Abdülmucib Abdülmuhsi Abdülmuhyi Abdülmuid
  Abdülmuiz Abdülmümin Abdülvacid Abdülvahid Abdülvali Abdülvaris Abdülvasi Abdülvedud Abdülvehhab
  Abdülvekil Abdülveli Abdünnafi Abdünnasır Abdünnur Abdürrafi Abdürrauf Abdürreşid Abdüssamed
  Abdüssemi Abdüssettar Abdüzzahir Abdüşşahid Abdüşşekür Abendam Aber Abgun Abher Abhiz Abuzettin
  Abuşka Abşar Acabay Acahan Acar Acara Acaralp Acarbay Acarkan Acarman Acarsoy Acaröz Aclan Acun
  Acunal Acunalp Acunman Acıgöl Acıpayam Adahan Adaklı Adal Adalar Adaleddin Adana Adanır Adapazarı
  Adetullah Adilcevaz Adile Adnan Adniye Adıyaman Afafet Afgan Afganistan Afganlı Afif Afife Afil
  Afitab Afitap Afra Afrika Afrikalı Aftabe Afuv Afyon Afyonkarahisar Afşar Afşin Ager Ahavi Ahbari
  Ahbarî Ahdi Ahdicedit Ahenk Ahfa Ahfaz Ahfeş Ahi Ahid Ahilik Ahkaf Ahlas Ahlat Ahmed Ahmetli Ahnef
  Ahnes Ahra Ahsa Ahter Ahu Ahver Ahves Ahırlı Akanay Akansel Akasma Akasoy Akbatu Akbatun Akbehmen
  Akbilge Akbora Akbudun Akburak Akcebe Akda Akdağ Akdağmadeni Akdeniz Akdes Akdil Akdoru Akergin
  Akerman Akhisar Akif Akife Akil Akile Akipek Akis Akkor Akkuş Akköy Akkız Akkışla Akmaner Akmar
  Akmer Aknur Akpınar Akrep Aksaray Akseki Aksen Aksevil Aksoy Aksu Aksun Aksuna Aksuner Aksüyek
  Aksın Aktar Aktaç Aktaş Aktemür Aktolga Akyaka Akyazı Akyurt Akçaabat Akçadağ Akçakale Akçakent
  Akçan Akçar Akçora Akören Akıllı Akıman Akınalp Akıncılar Akıntan Akşehir Akşın Alacakaya Alacan
  Aladağ Alamet Alanalp Alanay Alaner Alangoya Alangu Alanur Alanya Alaplı Alatan Alaçam Alaşehir
  Albayrak Alev Alevi Alevî Alex Alguhan Algun Algune Aliağa Alicengiz Aligüher Alikadr Alim Alime
  Aliyar Alişah Alkur Alkım Alkın Allah Allahutaala Allahüalem Allahüâlem Almancı Almanya Almatı
  Almus Alpagu Alpak Alpartur Alpaydın Alpağan Alpbike Alpdemir Alper Alpertunga Alpgiray Alphan
  Alpkan Alpkın Alpler Alpnur Alpu Alpçetin Altan Altayist Altepe Altunhisar Altunç Altıkardeş
  Altınbike Altındağ Altınekin Altıniz Altınova Altıntaç Altıntaş Altınyayla Altınözü Altınışın
  Alucra Amanullah Amasra Amasya Amentü Amerikanist Amerikanvari Amid Amil Amine Amir Amr Amre Amuz
  Anadolu Anamur Anber Andırın Anglikan Anglikanizm Anglofil Anglosakson Angola Angın Anif Anife
  Anka Ankaragücü Antakya Antalya Antalyaspor Antarktika Antep Anı Anıtkabir Apple Araban Arabi
  Arabist Arabistan Arabistik Arabî Araf Arafat Araklı Aral Aralık Aram Aramcan Aramdil Arapkir
  Arapsun Arasat Araç Arca Arda Ardahan Ardalı Ardan Ardanuç Ardeşen Arefe Argunşah Arguvan Arhavi
  Ari Arjantin Arkut Arkın Arman Armutlu Arnavutluk Arpaçay Arraf Arrafe Arsal Arsebük Arsin
  Arslangiray Artan Artimur Artvin Aryanizm Arzık Arüsek Arıcak Arıer Arıhan Arıkal Arıkhan
  Arıkovanı Arınç Arısal Arıtan Asal Asalet Asarcık Asfa Asgar Ashab Asime Askeri Askerî Aslan Aslı
  Asude Asuman Asuri Asurî Asutay Asya Asıfe Asıma Atabey Ataergin Atalay Ataner Atasan Atatuğ
  Atatürk Atatürkçü Atike Atilla Atkaracalar Atkın Atlan Atletico Atsan Attab Attar Atuf Atufet
  Atyeb Atıf Atıfa Atıfet Atıl Atılgan Avanos Avar Avcılar Avfi Avni Avniye Avnullah Avrasya Avrupai
  Avrupaî Avustralya Avusturya Avvad Avşar Ayaba Ayalp Ayana Ayancık Ayanfer Ayasun Ayaydın Ayaş
  Aybastı Aybeg Ayber Aybige Aybiken Ayca Aycihan Aydan Aydanur Ayderusi Aydinç Aydolun Aydın
  Aydınalp Aydınay Aydıncık Aydınlar Aydıntan Aydıntepe Aygut Aygutalp Ayhan Ayhatun Ayilkin Ayke
  Aykut Aykutalp Ayla Ayman Aymete Aymutlu Aynamelek Ayndilge Aynüddevle Aynıhayat Aynşems Aypare
  Ayperi Ayrancı Aysal Aysan Aysema Aysen Ayseven Aysuda Aysuna Aysunay Aysungur Aytigin Aytolun
  Aytuna Aytunca Aytün Ayvacık Ayyüksel Ayzer Ayça Ayçan Ayçetin Ayçıl Ayşan Ayşen Ayşirin Ayşule
  Ayşıl Azad Azade Azam Azameddin Azamet Azdavay Azerbaycan Azim Azimet Azize Azizi Aziziye Azmi
  Azmidil Azmiye Azmun Azraf Azrail Azref Azze Açangül Açelya Açıl Açılay Ağahan Ağan Ağaner
  Ağaçören Ağgül Ağlasun Ağlı Ağrı Ağın Aşir Aşkabat Aşkale Aşkın Aşkınay Babadağ Babaeski Babai
  Babaî Babi Babıali Babıâli Bade Badi Badiye Bafra Baha Bahadırhan Bahai Bahamra Bahaullah Bahaî
  Bahir Bahira Bahire Bahise Bahit Bahra Bahtever Bahtiser Bahtişen Bahtı Bahçeli Bahçelievler
  Bahçesaray Bahşili Bakanay Bakinaz Bakiye Baklan Baku Bakyazı Bakû Bakırköy Bala Balahatun Balaman
  Balatekin Baler Balgın Balhan Balisoy Balkan Balkanlar Balkanolog Balkanoloji Balkoç Baltık Balya
  Balâ Balçova Balıkesir Balın Balışeyh Banaz Bandırma Bangladeş Banugül Banuhan Barack Baran Baray
  Barcelona Barika Barkan Barkın Bartın Barzani Barıkhan Barışcan Basir Basiret Baskil Basriye
  Batman Battalgazi Baturhan Batuğ Batıboy Batıgül Batıhan Batıni Batıniye Batır Batıray Batırhan
  Bavyera Bavyeralı Bayat Baybaş Baybek Baybora Bayburt Baydak Baydan Baydu Bayduralp Baydır Bayern
  Baygüç Baykal Baykan Baylan Bayman Bayrami Bayrampaşa Bayramören Bayru Bayrualp Bayruhan Bayrı
  Baysan Baysungur Baytal Baytugay Baytüze Baytüzün Bayça Bayındır Bağatur Bağcılar Bağdagül Bağdat
  Bağlam Bağışcan Bağışhan Başak Başakşehir Başarman Başay Başbakanlık Başir Başkale Başkur
  Başkurdistan Başok Baştugay Başyayla Başçiftlik Beberuhi Bedahşan Bedahşi Bedayi Bedevi Bedid
  Bedihe Bedihi Bedinur Bediran Bediz Bedreke Bedri Bedrulcemal Bedrunnisa Begüm Behire Behişt
  Behman Behmar Behmenyar Behnan Behnane Behra Behramşah Behzad Bekata Bekbars Bekdil Bekil Bekir
  Bekriye Beksan Bektaşi Bektaşî Bektöre Belazuri Beldeitayyibe Belediyespor Belen Belge Belgin
  Belhi Belik Belin Beliğ Belçika Bende Bengi Bengialp Bengisan Bengisoy Berat Berberi Berberî Berca
  Berceste Bercis Beren Bergama Bergin Bergüzar Bergüzin Berhuz Beri Beria Berid Berin Berire Berka
  Berki Berkin Berkkan Berksu Berkün Berlin Bermal Berrak Berraka Berran Berrin Berter Berzali
  Berzen Berşan Berşe Besalet Besamet Besim Besime Besni Beste Betik Betim Beyan Beyati Beyazıt
  Beyağaç Beybars Beybolat Beycan Beydağ Beyhak Beyhaki Beykal Beykoz Beylan Beylerbeyi Beylikova
  Beyoğlu Beypazarı Beyrek Beysan Beysun Beytiye Beytöre Beytüşşebap Beyzavi Beyşehir Bezen Beçene
  Beşareddin Beşikdüzü Beşir Beşire Beşiri Beşuş Bidayet Bidil Biga Bigadiç Bige Bihruz Bihterin
  Bike Bilad Bilal Bilan Bilay Bildar Bilecik Bilen Bilgekan Bilgekağan Bilgen Bilger Bilginur
  Bilgiser Bilgiye Bilgün Billur Bilsen Biltay Binali Binalp Bingöl Binhan Binkan Bintuğ Birant
  Birat Birce Bircis Birecik Birge Birgivi Birim Biriz Birma Birmen Birsel Birsev Birsin Birun
  Biruni Birûnî Bismil Bistami Bistem Bitengül Bitlis Bizde Bize Bişkek Bodrum Bolgan Bolhan Bolivya
  Bolivyalı Bolu Bolvadin Bolşevik Bolşevizm Bor Bora Bornova Borçka Bosna Bosnalı Boyabat Boylan
  Boysel Bozbora Bozcaada Bozdağ Bozdoğan Bozkurt Bozkır Bozova Boztepe Bozun Bozyazı Bozüyük Boğa
  Boğataş Boğaziçi Boğazkale Boğazkesen Boğazköy Boğazlıyan Brahma Brahman Brahmanizm Brezilyalı
  Britanya Brüksel Bucak Buda Budist Budizm Budun Buhara Buharkent Buhayra Buhri Buhtan Buka Bukle
  Bulancak Bulanık Buldan Bulgaristan Bulgaristanlı Buminhan Burak Burdur Burhaniye Burkan Burkhan
  Bursa Bursaspor Burundi Burundili Burçak Burçhan Buse Bush Buyan Buyruk Buğdan Bâtıni Bâtıniye
  Bölgesi Böritigin Börçetin Bügdüz Büke Bülent Bünyan Bürde Bürke Büte Büteyra Büyükayı Büyükorhan
  Cabgu Cabire Cabiye Caddesi Caferi Caferî Cahiz Caiz Caize Calib Calibe Calut Can Canalp Canan
  Canaydın Canbey Candan Candaner Canel Caner Canfeda Canfer Canfeza Cangiray Cangün Cangür Canib
  Canipek Cankan Cannur Cansal Canser Canses Canset Cansoy Cansın Cantez Carullah Cavide Cazibe
  Cazim Cebbar Cebeci Cebel Cebelibereket Ceberut Cebire Cebrail Cedi Cedis Cedî Cehdi Cehid Cehm
  Cehven Celadet Celal Celali Celilay Celvet Celâlî Cemalleddin Cemalullah Cemile Ceminur Cemşasb
  Cenabıhak Cenan Ceneviz Cenevizli Cengaver Cenger Cengiz Ceren Cerib Cerir Cesaret Cesim Cesimi
  Cesur Cevan Cevdet Cevhere Cevval Cevza Ceyhan Ceylanpınar Ceylânpınar Cezayir Cezlan Cezmiye
  Cezri Cibril Cide Cihad Cihanbeyli Cihandide Cihanefruz Cihanfer Cihangir Cihangül Cihanmert
  Cihannur Cihanser Cihansuz Cilasun Cilve Cinuçen Ciryal City Civanbaht Civanmert Cizre Cizvit
  Clinton Coşkunsu Cudiye Cumayeri Cumhur Cübeyr Cüheyne Cümane Cüneyt Dadacı Dadaist Dadaizm Daday
  Dafi Dahhak Dahi Dahiye Daim Dalaman Dalan Dalayer Dalga Dalya Damal Daman Danimarka Danimarkalı
  Daniyal Danıştay Darekutni Darende Darga Dargeçit Darimi Darimî Darvinci Davas David Davutoğlu
  Dazkırı Dağı Dağıstan Dağıstanlı Deaş Deccal Define Dehna Dehri Dekartçı Delfin Deliorman Delistan
  Demirci Demirel Demirkapı Demirkazık Demirköy Demirman Demirperde Demirtaş Demirören Demirözü
  Demren Dengizer Denizalp Denizcan Denizcilik Denizli Derbend Derbent Derebucak Dereli Derem
  Derepazarı Derik Derim Derinkuyu Derkava Derkavi Dernekpazarı Deryab Deryace Deryadil Deryanur
  Desen Destan Deste Destegül Deva Devan Develi Devin Devleddin Devletşah Devrek Devrekani Devrekâni
  Değer Diba Dibace Dicle Diclehan Didar Dide Digor Dihye Dikili Dikmen Dikçam Dilaviz Dilazad
  Dilbaz Dilberan Dilbeste Dilderen Dilefruz Dilem Dilercan Dilferah Dilfeza Dilfüruz Dilge Dilhan
  Dilkeste Dilnur Dilrah Dilsafa Dilsaz Dilsuz Dilşükufe Dimyat Dinar Dinç Dinçer Dirahşan Dirayet
  Direm Direnç Diriğ Dirsehan Divanhane Divanıhümayun Divanımuhasebat Divriği Diyadin Diyarbakır
  Dodurga Domaniç Donald Doru Doyum Doğanhisar Doğankent Doğannur Doğanten Doğanyol Doğanyurt
  Doğanşar Doğanşehir Doğay Doğu Doğubayazıt Doğuhan Doğuş Ducihan Dudu Duha Duhter Duma Dumlupınar
  Duranay Durağan Durhal Durkaya Durmuş Dursaliha Dursun Dursunali Dursunbey Durualp Durucan Durugül
  Durul Durusan Duygu Duysal Duşanbe Döger Döne Dörtdivan Dörtyol Dübbüasgar Dübbüekber Dücane
  Düldül Dülfin Dündar Dürefşan Düriyye Dürnur Dürre Dürveş Dürzi Dürzî Dürüst Düzey Düziçi Düzköy
  Dımışk Eban Ebbedullah Ebecen Ebed Ebher Ebra Ebru Ebu Ebucehil Ebyar Eceabat Ecegül Ecehan Ecevit
  Echer Ecir Ecmel Ecved Eda Edagül Edgüalp Edgüer Edgükan Edi Edibe Edim Edirne Edremit Edris
  Edviye Efadil Efahim Efazıl Efdal Efes Efgen Efhem Efide Efil Efkar Efken Eflak Eflaki Eflani
  Eflatun Eflâk Eflâni Efrahim Efras Efrasiyap Efraz Efridun Efrug Efruz Efsane Efser Efsun Efza
  Efşan Ege Egenur Egesel Ehad Ehlimen Ehliyet Ehlullah Ehrimen Ekabir Ekber Eker Ekiner Ekinözü
  Ekrem Ekvan Ekvator Ekvatoral Elazığ Elbeyli Elbistan Elburz Eldivan Eleşkirt Elfaz Elfida Elfiye
  Elgin Elife Elmadağ Elmalı Elvida Elyesa Eman Emanet Emanetullah Emanullah Emel Emet Emine Eminönü
  Emirdağ Emire Emirgazi Emrah Emran Emre Emreddin Emsal Enam Ender Endonezya Endonezyalı Endülüs
  Ener Energin Enez Enfa Enfes Enginalp Enginer Enginiz Enginsoy Engintalay Enhar Enise Envar Enver
  Epikürcü Eracar Eraksan Erakıncı Eralkan Erandaç Eranıl Eravend Erbaa Erbaşat Erbelgin Erben Erboy
  Ercan Ercihan Ercivan Erciyes Erciş Ercüvan Erdal Erdek Erdemalp Erdemay Erdemer Erdemli Erdeniz
  Erdeşir Erdi Erdibike Erdim Erdin Erdoğan Erdurmuş Erdursun Ereken Erenalp Erenay Erencan Erendiz
  Erengül Erengüç Erensoy Erensu Erentürk Erenöz Erer Eretna Ereğli Erfelek Ergalip Ergani Erge
  Ergenekon Ergener Ergi Erginalp Erginay Ergincan Erginsoy Ergintuğ Ergunalp Erguvan Ergök Ergökmen
  Ergüleç Ergümen Ergün Ergünay Ergüvenç Ergüç Erhan Erib Eribe Erike Eriker Erimel Erimşah Erinçer
  Eripek Eris Erkan Erke Erkel Erkin Erkoçak Erksoy Erksun Erkutay Erkınay Erma Ermenek Ermenistan
  Ermin Ermiye Ernoyan Erokay Erol Eros Eroğlu Eroğuz Ersal Ersalmış Ersavaş Ersayın Ersen Erserim
  Erseven Ersevim Ersezen Ersezer Erseç Ersin Ersoy Ersun Ersunal Ertaylar Erte Ertingü Ertok
  Ertunga Ertuğrul Ertöre Ertüze Eruh Erva Eryalçın Eryavuz Eryetiş Erzade Erzan Erzin Erzincan
  Erzurum Erçevik Erüstün Erşad Erşahan Erşed Esad Esed Esedullah Esenler Esin Eskil Eskipazar
  Eskişehir Eskişehirspor Eslek Esman Esme Esperanto Espiye Esra Eti Etimesgut Etiyopya Etiyopyalı
  Evcan Evciler Evdegül Evfa Evi Evin Evirgen Evla Evnur Evren Evrensel Evsan Evvah Evvel Expo Eygül
  Eynesil Eyüp Ezamet Ezelhan Ezfer Ezgi Ezhan Ezheran Ezine Eznev Ezrak Eğil Eğirdir Eğmür Eşay
  Eşca Eşir Eşlem Eşme Eşraf Facebook Fadale Fahamet Fahhar Fahime Fahire Fahrunnisa Faika Faiz
  Faiza Fakih Farise Farisi Farisî Faruk Faruki Faryab Farûki Fas Fasih Faslı Fatih Fatin Fatine
  Fatma Fatsa Fatîne Fatımi Fatımiye Fatımî Fayih Fayiha Faysal Fazilet Fazlullah Fazlı Fazıla Fecri
  Fecriye Fedai Fedayican Fehamet Fehmiye Feke Felah Felahiye Felak Felemenkli Felin Felâhiye Fenike
  Fenikeli Ferahengiz Ferahet Ferahfeza Ferahna Ferahnak Ferahnaz Ferahşan Feramuş Feraset Ferağ
  Ferda Ferdi Ferdiyye Ferec Ferhal Ferhat Feridüddin Ferizli Ferma Fermend Ferruhi Ferzane Fesahat
  Fetanet Fethiye Fethiyye Fethullah Fetö Fevzi Feyha Feyyaz Feyzan Feyzi Feza Fezzan Fikret
  Filipinler Filipinli Filistinli Filiz Finike Finlandiya Firazende Firuze Ford Fransa Frengistan
  Frenkhane Fuat Funda Fuzuli Fürs Füsun Fındıklı Fırat Gabon Gabonlu Gabra Gafur Galibe Gamze Gana
  Ganalı Gani Ganim Ganime Ganimet Ganiye Garibe Garp Garzan Gavs Gaye Gayya Gazal Gazale Gazel
  Gaziantep Gaziantepspor Gaziemir Gazipaşa Gazir Gazire Gaziyüddin Gazzal Gazzali Gazze Gebze Gediz
  Gelendost Gelibolu Gemerek Gemlik Gencal Gence Genç Gençler Gençlerbirliği Gençlik Gençyaz George
  Gercüş Gerede Gerger Germa Germanist Germanistik Germanofil Germencik Gerze Gevan Gevaş Geysu
  Geyve Gilşah Gine Gineli Girami Giray Giresun Girgin Girit Giryar Gizem Gonca Google Gotlar Grubu
  Guatemala Guatemalalı Guatemalâ Guatemalâlı Gufran Gulam Gökekin Gökhan Gökkır Göksevim Göksu
  Göksun Göksün Gökyüzü Gökçeada Gökçebey Gölbaşı Gölcük Göle Gölhisar Gölköy Gölmarmara Gölova
  Gölpazarı Gölyaka Gölü Gömeç Gönen Gördes Görele Görkem Görsel Göynücek Göynük Gözde Gözlem
  Göztepe Güdül Güftar Güfte Güherpare Gülafet Gülaç Gülağaç Gülbanu Gülbeden Gülberk Gülbeşeker
  Gülbiz Güldeste Gülen Gülenbey Gülennur Güler Gülfam Gülgonca Gülhanım Gülhayat Gülibar Gülkız
  Gülname Gülnar Gülnüş Gülrana Gülruhsar Gülsen Gülsevim Gülsu Gülsuna Gülsüm Gültane Gülyalı
  Gülzar Gülçe Gülşehir Gümüşhacıköy Gümüşhane Gümüşova Günay Gündoğmuş Güney Güneybalığı Güneysu
  Güneysınır Güngör Güngören Günsel Günyüzü Gürcistan Gürgentepe Güroymak Gürpınar Gürsel Gürsu
  Gürçınar Gürün Güzelyurt Güzide Güzir Güçlükonak Habban Habeş Habeşi Habeşistan Habeşî Habibe
  Habinar Habir Hace Hacerunnur Hacib Hacir Hacivat Hacıbektaş Hacılar Haddas Hadic Hadice Hadim
  Hadiye Hadım Hafaza Hafi Hafid Hafide Hafik Hafiz Hafizüddin Hak Hakem Hakgüzar Haki Hakim Hakime
  Hakimiyet Hakkari Hakkâri Hakkı Haktan Halas Halaskar Halef Halenur Halep Halfeti Haliddin Halil
  Halit Haliç Halkapınar Hallac Haluk Halveti Halvetî Hamamözü Haman Hamas Hamase Hamaset Hambeli
  Hambelî Hamdi Hamel Hami Hamil Hamit Hamiye Hammade Hamur Hamza Hamî Han Hanak Hanay Hanbeli
  Handan Hande Handegül Hanef Hanefi Hanefî Hani Hannan Hannas Hansa Hansoy Hanya Hanzale Hanönü
  Hare Harem Haremeyn Harezmi Harezmî Harika Harim Haris Harise Harizm Harmancık Harran Harras Harun
  Harut Harzem Hasafet Hasan Hasankeyf Hasbi Hasbinur Haseni Hashanım Hasib Hasif Hasife Hasköy
  Haskız Haslet Hasna Hasret Hassa Hatay Hatice Hatif Hatife Hatim Hatime Hatır Hatıra Hatırnevaz
  Hatırsaz Havacılık Haver Havle Havran Havsa Havva Havza Hay Haya Hayali Hayatefza Hayatengiz
  Haydar Haydarpaşa Hayim Haymana Hayrabolu Hayrat Hayret Haysiyet Hayta Hayırlı Hazan Hazen Hazim
  Hazime Hazin Haziz Hazize Hazlan Hazra Hazrec Hazro Hazrâ Hazım Haçlı Haşimi Haşimî Haşmeddin
  Haşmet Hecil Hedef Hediye Hekimhan Helen Helenist Helenistik Helenizm Hemşin Hendek Henna Hennâ
  Hepgül Hepyener Hepşen Hesna Heyban Heybân Hezar Hezare Hezâr Hezâre Hibetullah Hicaz Hicran
  Hidayeddin Hikem Hikmeddin Hikmetullah Hila Hilal Hilmi Hilvan Hilye Hilâ Hilâl Himayet Himyer
  Hindistan Hindolog Hindoloji Hindu Hinduizm Hiram Hisarcık Hititolog Hititoloji Hizan Hizber
  Hizran Hocalar Hollânda Holywood Honaz Honduras Hopa Horasan Hotanto Hozat Hoşeda Hoşendam
  Hoşfidan Hoşneva Hoşnevâ Hoşnigar Hoşten Hrant Hristiyan Hubeyb Hubter Huceste Hud Huda Hudavendi
  Hudavendigar Hudayi Hulagu Humeyra Hunalp Hunde Hurdaz Huri Huriser Huriye Hurrem Hurufi Hurufî
  Hurşid Husrev Hut Hâzim Hâzime Hüccet Hülya Hümeze Hüner Hünkar Hüray Hürcan Hürgül Hürkal Hürkan
  Hürmet Hürmüz Hürsel Hürsev Hüryaşar Hüsameddin Hüseyin Hüsnü Hüsnügül Hüsnügüzel Hüsnühal Hüteyn
  Hüvare Hüveyda Hüveydâ Hüyük Hüzey Hüzzam Hıfziye Hıfzullah Hıfzurrahman Hıfzı Hınıs Hırvatistan
  Hıyre Hızlan Hızır Hızırhan Idık Idıkut Iknat Ilgaz Ilgazer Ilgı Ilgım Ilgın Ilıcan Instagram Irız
  Isfahan Isparta Itri Itır Iğdır Işid Işkın Işıkalp Işıker Işıkhan Işıl Işılar Işıman Işın Işınbay
  Işınbike Işıner James Japonya Jean Jengar Jerfi Jerfî Jeyn John Jose Jüpiter Kabadüz Kabataş Kabe
  Kabil Kademran Kader Kadim Kadirbillah Kadire Kadiri Kadiriye Kadirli Kadirî Kadirşah Kadreddin
  Kadri Kadrican Kadrihan Kadıköy Kadınhanı Kadınlar Kadışehri Kafdağı Kafi Kafiye Kafkas Kafkasya
  Kahhar Kahir Kahramanmaraş Kahta Kahya Kaid Kaide Kaim Kaime Kainat Kalaba Kalagay Kalamış Kalan
  Kale Kalecik Kalenderiye Kalgay Kalhan Kalkandere Kalkınma Kalvenci Kalvenizm Kamacı Kaman
  Kamanbay Kamaran Kambay Kambin Kame Kamelya Kamerun Kamil Kamile Kamuran Kamver Kanada Kandilli
  Kandıra Kangal Kaniye Kanun Kanver Kapar Kapkın Kapsam Karaalp Karaburun Karabük Karabükspor
  Karacabey Karacasu Karadağ Karadeniz Karagöz Karahallı Karaisalı Karakeçili Karakoyunlu Karakoçan
  Karaman Karamanlı Karamürsel Karanalp Karanı Karapürçek Karapınar Karasu Karatay Karataş Karateğin
  Karayazı Karayolları Karaçoban Kardemir Kardide Kargı Kargın Kargınalp Karin Karkamış Karluk
  Karlukhan Karlıova Karmen Karneyn Karpuzlu Kars Kartal Kartezyen Kartezyenizm Karun Karye
  Karçiçeği Karşıyaka Kasem Kasene Kasib Kasibe Kastamonu Kasımpaşa Katade Katib Katibe Katife
  Katolik Katre Kavak Kavaklıdere Kavas Kavi Kavis Kaviy Kavram Kavuşum Kayaer Kayansel Kaygun
  Kaynaklar Kayra Kayraalp Kayrabay Kayrahan Kayrar Kayseri Kayserispor Kaytus Kayyum Kayı Kayıtbay
  Kaza Kazakhan Kazakistan Kazan Kazım Kazımkarabekir Kağıthane Kağızman Kaş Kaşif Kaşife Keban
  Kebire Kebuter Keffaret Kehkeşan Kelami Kelamıkadim Keles Kelim Kelkit Keloğlan Kelâmıkadim Kemah
  Kemalat Kemalist Kemaliye Kemalizm Kemalpaşa Kemandar Kemer Kemyab Kenan Kenya Kepez Kepsut Keram
  Kerameddin Kerata Keremşah Kerenay Kerenây Kerime Kerimhan Kervankıran Keskin Kestel Kevar Kevkeb
  Kevni Kevser Kevâr Keyan Keyfer Keyhan Keykavus Keykâvus Keyvan Keyyis Keyyise Keyân Keçiborlu
  Keçiören Keşan Keşap Keşif Keşmir Kifayet Kilis Kilizman Kimek Kiram Kirami Kiraz Kirmanşah Kisra
  Kitiaraz Kiyan Kiyaset Kiçihan Kiğı Kişver Kocaali Kocaalp Kocaeli Kocaköy Kocaoğlu Kocasinan
  Kocyiğit Kofçaz Koksal Konak Kongo Konguralp Kongurtay Konya Konyaspor Kopenak Koral Korgan Korgun
  Korkmaz Korkut Korkutalp Korkuteli Kortan Korur Kosova Kotuz Kotuzhan Kova Kovancılar Koyaş Koygun
  Koytan Koyulhisar Kozaklı Kozan Kozlu Kozluk Koç Koçakalp Koçarlı Koçay Koçer Koçhisar Koçubey
  Kubbealtı Kuddus Kudretullah Kudsiyye Kuhistan Kuhrud Kuhsar Kula Kulahan Kulp Kulu Kuluncak
  Kumanbay Kumandı Kumru Kumrul Kumukbay Kunt Kuntman Kupası Kura Kurama Kuran Kuranıkerim Kurman
  Kurre Kurtalan Kurtköy Kurtulmuş Kurtuluş Kurucaşile Kurulu Kurçeren Kurşunlu Kusva Kutal Kutalp
  Kutam Kutberk Kutcan Kutel Kuter Kutertan Kuthan Kutlan Kutlubay Kutlucan Kutlutekin Kutluğhan
  Kutsal Kutsalan Kutsalmış Kutsan Kutsel Kutsoy Kutulmuş Kutun Kutunalp Kutuner Kutyan Kuveyt
  Kuyucak Kuzguncuk Kuşad Kuşadası Kuşat Kuşeyr Kâbe Kâfi Kâhta Kâhya Kâinat Kâme Kâmil Kâmile
  Kâmurân Kâmver Kârdide Kâsib Kâsibe Kâzım Kâzımkarabekir Kâğıthane Kâşif Kâşife Köklem Köksal
  Köksan Kökten Kökşin Köprübaşı Köprüköy Köprüsü Körfez Körnes Köroğlu Köse Kösem Köyceğiz Köşk
  Kûhsar Küba Küdem Kültigin Külük Kürboğa Kürdistan Küre Kürema Kürhan Kürtler Kürtün Kürümer
  Kütahya Küveyt Küçe Küçükaslan Küçükayı Küşade Kıbrıs Kıbrısçık Kılıçal Kılıçalp Kılıçdaroğlu
  Kılıçhan Kıner Kınnesrin Kınık Kınıkaslan Kıpti Kıptî Kıralp Kırgızistan Kırkağaç Kırklareli
  Kırkpınar Kırtekin Kırıkhan Kırıkkale Kırım Kırımlı Kırşehir Kıyam Kıyas Kızlar Kızık Kızılay
  Kızılbaş Kızılcahamam Kızılderili Kızılelma Kızıltepe Kızılören Kızılözen Kızılırmak Lacerem Ladik
  Lahib Lahik Lahika Lahza Lajverdi Lalapaşa Lalefam Lalegun Lalegül Laleruh Laleveş Lalezar Lamaist
  Lamaizm Lami Lamia Lamih Lamiha Laminur Lanazir Laponya Lapseki Lasif Latif Latife Latime Lavanta
  Layezal Layih Layiha Layik Lazım Lazıme Laçin Leal Lebabe Lebabet Lebib Lebibe Lebâbet Lefif
  Lefkoşa Lehistan Lemariz Lemeat Lemehat Lemehât Lemi Lemyezel Leninist Leninizm Lerzan Lerze
  Lerzende Lerzân Levami Levanten Levniz Levzi Levziyye Leyal Leyan Leyfunnur Leyla Leylak Leylâ
  Leylâk Leys Leyân Lezir Leâl Libya Ligi Lisan Liva Liyakat Liyâkat Londra Lulubar Lut Lâcerem
  Lâhik Lâhza Lâlefam Lâlegun Lâlegül Lâleveş Lâlezar Lâmi Lâmia Lâmih Lâmiha Lânazir Lâsif Lâtif
  Lâtife Lâtime Lâyezal Lâyih Lâyiha Lâyik Lâzım Lâzıme Lâçin Lübbetülayn Lübnan Lüleburgaz Lüterci
  Lütfi Macaristan Macide Madagaskar Maden Madrid Mahbub Mahbube Mahfer Mahfuz Mahin Mahinev Mahir
  Mahire Mahizar Mahizer Mahkemesi Mahmude Mahmudiye Mahmur Mahmut Mahpare Mahperi Mahperver Mahra
  Mahru Mahsune Mahsut Mahter Mahur Mahşer Maide Maile Makbul Makedonya Makrun Maksud Maksude Maksum
  Maksume Maksur Maksure Makul Makule Makyavelci Makyavelizm Malatya Malazgirt Malezya Malik Malike
  Maliki Malikî Malkara Malta Maltepe Maltız Mamak Mamur Mana Manav Manavgat Manchester Mani
  Manihaizm Manisa Manolya Mansure Manyas Manzur Manzure Mardin Mariye Marksist Marksizm Marksçı
  Marmara Marmaris Mars Marufe Maruni Marunî Marut Marye Masum Masume Masun Masune Matlub Matlube
  Matuk Matuke Maun Mavera Maviye Maye Mazgirt Mazhar Mazlum Mazmun Mazyar Mazıdağı Maçka Mağfiret
  Mağribi Mağribî Mağrip Maşuka Mebde Mebhur Mebhure Mebruk Mebruke Mebrur Mebrure Mebsude Mebsut
  Mebşure Mecdi Mecdide Mecerre Meciddin Mecide Mecidiyeköy Mecitözü Mecnun Mecra Mecus Mecusi
  Mecusî Mecut Meda Medical Medid Medide Medih Medâ Mefahir Mefhar Mefharet Mefkure Mefruz Mefruza
  Meftuh Meftuha Meftun Meftune Mehdi Mehdiye Mehib Mehmet Mehmetçik Mehre Mehru Mekin Mekine Meknun
  Meknune Meknuz Meknuze Mekremet Meksika Mekşufe Mela Melami Melda Meldâ Meleknaz Meleknur Melekper
  Melekru Meleksima Melhuz Melhuza Melikanber Melike Melikgazi Melikserver Melodi Melâ Memdud
  Memdude Memduha Memnun Memun Menaf Menderes Menemen Mengen Mengüalp Mengübay Mengübert Mengüer
  Mensur Mensure Menzur Menzure Menşevik Menşur Merafi Merahan Merahân Meral Meram Mercedes Merd
  Merdi Merdüm Mereviş Meri Merih Meriç Merkel Merkezi Merkür Mersa Mersin Mertel Mertkal Meryem
  Merzat Merzifon Merzuk Merzuka Merğub Merğube Meserret Mesih Mesrur Mesrure Mesudiye Mete Meva
  Mevcud Mevcude Mevdut Meveddet Mevhibe Mevla Mevlana Mevlevi Mevlevihane Mevlevî Mevlevîhane
  Mevlud Mevlude Mevlâ Mevsim Mevsul Mevsunne Mevzun Mevzune Meydanı Meymun Meymune Meysur Meysure
  Mezid Meziyet Mezopotamya Meşhur Meşhure Meşkur Meşkure Meşrutiyet Michael Midilli Midyat Miftah
  Mihalgazi Mihalıççık Mihin Mihine Mihne Mihrace Mihrinaz Mihrinisa Mihrinur Mihriye Mikat Milas
  Milli Milâs Mimoza Mine Minşar Miran Miraç Mirhan Mirnur Misak Mizan Molotof Mondros Mongolist
  Mongolistik Moritanya Mors Moskof Moskova Mozambik Moğolistan Muaddal Muarra Muattar Muazzez
  Mubahat Mucib Mucibe Mucid Mucide Mucize Mucur Mudanya Mudurnu Mufaddal Muhabbet Muhaccel Muhafız
  Muhammed Muhammedi Muhammedî Muhammet Muhattar Muhbir Muhdin Muhib Muhibe Muhlis Muhlise Muhsin
  Muhterem Muhteşem Muhyi Muid Muin Muine Muiz Mukaddemun Mukadder Mukaddes Mukaffa Mukayyet Mukbil
  Mukbile Mukim Mukime Mukmir Mukmire Muktedir Muktefi Mungar Munis Munise Munteka Murad Muradiye
  Muratlı Murgul Musa Musabeyli Musevi Musevî Mushaf Muslih Muslihiddin Mustafa Musul Mut Muta
  Mutahhar Mutalla Mutarra Mutasım Mute Muteber Mutena Muti Mutia Mutki Mutlay Mutlualp Mutluhan
  Mutlukani Mutlutekin Muttaki Muttalib Muvaffak Muvahhid Muvakkar Muzam Muzi Muğla Muş Muştu
  Muştubey Mâlik Mâriye Mârut Mübahat Mübarek Mübareke Mübelliğ Mübeşşir Mübine Mübtehic Mübşer
  Mücab Mücadele Mücahiddin Mücd Müceddet Mücella Mücevher Mücmel Mücteba Müctehid Müdafi Müdebber
  Müdrik Müdrike Müemmil Müeyyed Müezzinoğlu Müfahir Müfahire Müferrec Müferrih Müfid Müfiz Müftehir
  Müheymin Müheyya Mühib Mühibe Mühre Müjde Müjgan Müjgân Mükafat Mükafi Mükrem Mükrim Mükrime
  Mükâfat Mülhime Mülket Mülteka Mültemi Mümin Münevver Münib Münibe Münife Münih Münim Münire
  Münteha Münzir Münşi Mürdaz Mürdâz Mürevva Mürid Müride Mürit Mürüvvet Mürşid Mürşide Mürşit
  Müsevver Müslim Müslime Müslüman Müstakim Müstean Müstebşir Müstecab Müstekbir Müstekfi Müstenir
  Müstenire Müstesna Müstezım Müteal Müteâl Mütim Müveddet Müvella Müvellâ Müzahir Müzdad Müzdâd
  Müzehher Müzekkir Müzemmil Müzeyyen Müşerref Müşfik Müşfika Müşir Müştehir Müşteri Mısır Nabia
  Nabiye Nacil Naciye Nadan Nadide Nadim Nadime Nadir Nadire Nadiye Naferiz Nafi Nafia Nafih Nafile
  Nafize Nagehan Nahire Naib Naibe Naile Naire Nakib Nakibe Nakiye Nakşibendi Nakşibendî Nakşidil
  Nalan Nale Nalezen Nallıhan Namdar Name Namibya Namiye Namus Namver Namıka Nardan Nardane Nardin
  Nargül Narin Nariye Narlıdere Narman Nasib Nasibe Nasrani Nasranî Nasruddin Nasıh Nasıha Natıka
  Nayab Naz Nazende Nazenin Nazi Nazil Nazile Nazilli Nazir Nazire Nazizm Nazlan Nazlıgül Nazlıhan
  Nazmiye Nazra Nazret Nazıdil Nazım Nazıme Nazımiye Nağme Naşid Naşide Naşir Neba Nebahaddin
  Nebahat Nebalet Nebihe Nebile Nebiye Nebâhat Nebâlet Necabet Necah Necat Necati Necdet Necibe
  Necile Neciy Neciyullah Necmiye Necve Necâbet Necâh Neda Nedime Nedret Nedve Nefaset Nefer Nefis
  Nehar Nehib Nehire Nehri Nehâr Nema Nemir Nemrud Nemrut Nemse Neptün Nerim Nermi Nesefi Nesib
  Nesif Nesil Nesim Nesime Nesli Nesligül Nesrin Nesturi Nesturî Neva Nevadir Neval Nevaz Nevbaht
  Nevbar Nevbare Nevci Nevcivan Neveda Neveser Nevgül Nevhayat Nevhiz Nevide Nevin Nevinur Nevir
  Nevnihal Nevred Nevreddin Nevreste Nevruz Nevsal Nevsale Nevzar Nevzenin Nevâl Nevşah Nevşehir
  Neyyir Neyyire Neyzen Nezafet Nezahat Nezaket Nezih Nezihe Nezihi Nezire Nezzam Nezâhat Nezâket
  Neşe Neşecan Neşegül Neşenur Neşet Neşever Neşid Neşide Neşterin Neşve Nida Nigah Nihale Nihat
  Nihavend Nihayet Nijad Nijat Nijerya Nikan Nikaragua Nikbin Nikhu Niksar Nikân Nilden Nilsu
  Nilüfer Nimre Niyaz Nizami Nizip Niğde Nişan Nişanbey Nobel Noel Nuh Nuhayle Nuhbe Nuhcan Nuhi
  Nuralem Nuralp Nurani Nuratay Nurbaki Nurbay Nurcihan Nurcivan Nurdan Nurdanay Nurdağ Nurdağı
  Nurdil Nurefşan Nurel Nurer Nurersin Nurettin Nurfer Nurfidan Nurgök Nurgün Nurhak Nurhilal Nuri
  Nurinisa Nuriyye Nurkut Nurmah Nurmelek Nurnigar Nurperi Nursabah Nursal Nursaç Nurseli Nursema
  Nursenin Nurser Nurseren Nursev Nursevil Nursim Nursima Nursine Nursu Nursun Nurtan Nurtane Nurtaç
  Nurtek Nurtekin Nurver Nurveren Nurzat Nurzen Nurzer Nurışık Nurşah Nusaybin Nusayri Nusayrî Nutki
  Nuyan Nuşat Nâdir Nâdire Nâferiz Nâfia Nâgehan Nâlân Nâsıha Nâyab Nâzıme Nâşid Nâşide Nüve Nüveyt
  Nüvid Nüvide Obama Oflaz Oflazer Ohal Okan Okanalp Okanay Okandan Okaner Okatay Okbaş Okboğa
  Okbudun Okcan Okdağ Okdemir Okergün Okgüç Okman Oksal Oksalmış Oksar Oksay Oksev Okseven Oksu
  Oktan Oktay Oktuna Oktuğ Oktüre Oktüremiş Okutan Okutman Okuyan Okuş Okuşlu Okyalaz Okyan Okyanus
  Okyanusya Okçun Okşak Okşan Olca Olcaytuğ Olcum Oldaç Olgunay Olguner Olgunsoy Olgunsu Olsar Oltu
  Olur Omaç Onatkan Onatsü Onay Onbulak Ondokuzmayıs Ongar Ongay Ongen Ongu Onguner Ongunsu Ongüner
  Ongüneş Onuker Onuktekin Onultan Onurad Onuralp Onurhan Onurkan Onursal Onursan Onursay Onursev
  Onursoy Onursu Onursü Oralmış Orbek Orbey Orcan Orcaner Ordu Orgun Orgunalp Orguntay Orgül Orhan
  Orhaneli Orhangazi Orkan Orkide Orkun Orkutay Orsan Ortadoğu Ortaköy Ortan Ortodoks Ortunç Oruk
  Orun Orus Oruz Oscar Oskan Osman Osmancık Osmaneli Osmangazi Osmani Osmaniye Otaran Otlukbeli
  Ovacık Oyalp Oyanalp Oyhan Oykan Oykut Oytunç Oyum Ozanalp Ozaner Ozansü Ozgan Oğan Oğaner Oğansoy
  Oğlak Oğuralp Oğurata Oğuzata Oğuzbala Oğuzbay Oğuzcan Oğuzeli Oğuzer Oğuzhan Oğuzkan Oğuzlar
  Oğuztüzün Oğuç Oğuş Padişah Pakalın Pakan Pakel Pakistan Pakkan Paksan Pala Palandöken Palatekin
  Palatimur Palay Palu Pamirhan Pamukova Panama Panislamizm Panislavizm Panislâmizm Panislâvizm
  Panslavizm Panturanizm Pantürkizm Paraguay Paris Parla Parlanur Parlar Parsa Parshan Parskan
  Pasinler Patnos Paul Payam Payan Paye Payidar Payiz Payzen Pazar Pazarcık Pazarlar Pazaryeri
  Pazaryolu Pazvantı Pedük Pehlivanköy Pekal Pekalp Pekart Pekay Pekdeğer Pekergin Pekgöz Pekin
  Pekintürk Pekol Pektay Pektaşı Pektürk Peköz Pekün Peküstün Pelin Pembe Pembegül Pendik Pentagon
  Perdah Peren Peri Perican Peride Periru Periveş Periz Perizat Perize Perkel Perkin Permun Pertav
  Pertek Peru Perva Pervari Perşembe Pesent Pesin Peter Peyam Peyda Peygamber Peykan Peyke Peyker
  Peyma Peymane Peyrev Peyzaj Peşin Peşrev Pinhan Pirane Piraziz Piruz Piruze Pişekar Pişekâr Platin
  Platoncu Platonik Platonizm Plüton Polatalp Polateli Polathan Polatkılıç Polatlı Polonez Polonya
  Posof Pozan Pozantı Premier Protestan Prusya Putin Pülümür Pürdil Püren Pürfer Pürçin Püser
  Pütürge Pınarbaşı Pınarhisar Pırlanta Pırnal Pırıltı Pıtırca Rab Rabbani Rabbena Rabih Rabıt
  Rabıta Raci Racife Racih Raciye Radife Radiye Rafeddin Rafi Rafia Rafih Rafız Rafızi Rafızî Ragibe
  Rahatefza Rahdan Rahe Rahi Rahile Rahim Rahiye Rahman Rahmani Rahmet Rahmetullah Rahşende Raide
  Raife Raik Raika Rakib Rakid Rakide Rakik Rakika Rakîb Rakım Ramazan Ramiye Ramize Rana Rasafet
  Rasanet Rasi Rasia Rasif Rasife Rasiha Rasim Rasime Rasin Rasiye Rast Rastbin Rasti Rastkar
  Rastkâr Rasâfet Rasânet Ratib Ratibe Raufe Ravend Rayet Rayiha Rayihan Razi Raziye Rağibe Rağıb
  Raşan Raşide Real Rebab Rebi Rebia Rebiye Reca Refah Refahet Refahiye Refakat Refettin Refhan Refi
  Refia Refig Refih Refiha Refika Refref Reftar Regaip Reha Rehamet Rehaset Rehavi Rehayi Rehber
  Rekanet Rekin Rekine Rekiz Rekânet Remide Remiz Remziye Renan Rengidil Rengin Renginar Renân Resa
  Resai Resan Resane Resanet Resmi Resmigül Resmiye Resulhan Resâ Reva Revah Revaha Revahi Revaid
  Revan Revha Reviş Revzen Reyhanlı Reyya Reşadiye Reşide Riayet Rical Rikab Rikkat Rimayet Rindan
  Risale Risaleddin Risalet Riyaset Riyaz Riyazet Rize Rizespor Robert Rodezya Roma Roman Romanolog
  Romanoloji Romanya Romen Rufai Rufaî Ruhan Ruhani Ruhcan Ruhfeza Ruhi Ruhiddin Ruhinur Ruhiye
  Ruhişen Ruhnevaz Ruhsade Ruhsal Ruhsare Ruhsat Ruhugül Ruhunur Ruhşen Rumeli Rumi Rumî Rusya Ruzan
  Ruzi Ruziye Ruşeni Râci Râfi Rânâ Râsim Râsime Râzî Rönesans Rücum Rükneddin Rükni Rükunet Rüsti
  Rüsuhi Rüveyde Rüveyha Rüvide Rüya Rüyet Rüzgar Rüzgâr Rüçhan Rıdvan Rıfkıye Rıza Rızkullah
  Saadeddin Saba Sabahat Sabahnur Sabancı Sabbar Sabi Sabia Sabiha Sabihat Sabire Sabit Sabite
  Sabiye Sabri Sabrinnisa Sabriye Sabâhat Sadakat Sadeddin Sadedil Sadegül Saderu Sadeyn Sadis
  Sadiye Sadriye Sadık Sadıka Sadır Sadıray Safbeste Safer Safi Safigül Safih Safiha Safinur Safir
  Safire Safiyet Safiyullah Safiyüddin Safranbolu Safzen Sahabe Sahabet Sahavet Sahba Sahibe
  Sahibkıran Sahire Sahra Sahre Sahretullah Sahur Saik Saika Saim Saimbeyli Saime Sair Saire Sait
  Sakarya Sakin Sakıb Sakıba Sakıt Sakız Salabet Salacak Salat Salcan Saldam Salih Saliha Salihli
  Salime Salise Saltar Saltukalp Saltı Salur Salvecar Salvecâr Salât Salık Salıkbey Salıpazarı
  Samahat Samandağ Samanuğrusu Samanyolu Sami Samia Samim Samime Samin Samire Samiye Samsat Samsun
  Samsung Samî Sana Sanahat Sanak Sanal Sanalp Sanaç Sanbay Sandıklı Sanem Sanevber Sanevi Sania
  Sanih Saniha Saniye Sannur Sanskrit Sara Sarahat Saramet Saray Saraydüzü Saraykent Sarayköy
  Sarayönü Sarayı Saraçhane Sarban Sarduç Sargan Sargınal Sarif Sarife Sarih Sariha Sarim Sarime
  Sarkan Sarpkan Sarra Sartık Sarubatu Saruca Saruhanlı Sarâmet Sarçe Sarıalp Sarıcabay Sarıcakaya
  Sarıgöl Sarıkamış Sarıkaya Sarıoğlan Sarıveliler Sarıyahşi Sarıyer Sarız Sarıçam Sason Satvet
  Satürn Satıgül Satıkbuğra Sav Savaştepe Savgat Savlet Savni Savtekin Savtuna Savtur Savur Saye
  Sayeban Sayedar Sayezar Sayfi Sayfiyye Saygur Saygül Sayhan Saykut Sayman Sayrak Sayyad Sayıl
  Sayınberk Sayıner Sazak Sazan Sazkar Saçı Sağanalp Sağbilge Sağcan Sağlıklı Sağun Sağınç Sağıt
  Sebat Sebatı Seben Sebih Sebla Sebre Sebuçe Sebük Sebükalp Sebüktekin Secahat Secavend Seccac
  Seciye Secâvend Seda Sedacet Sedat Sedef Seden Sedid Seferihisar Seffah Sefine Sefir Segban Seha
  Sehab Sehabe Sehavet Seher Sehhar Sehhare Sehl Sehle Sehran Sehâ Sehâb Sehâbe Sekendiz Sekime
  Sekine Selahattin Selame Selameddin Selamullah Seldanur Seldağ Selendi Selika Selil Selile Selim
  Selin Selis Selmani Selmi Selmin Selnur Selsal Selsebil Selva Selvet Selçuki Selçuklu Selçukî Sema
  Semahat Semai Seman Semane Semaniye Semavat Semavi Semazen Semaî Semen Semenber Semenbu Sementen
  Semerat Semere Semi Semin Semine Semir Semire Semiullah Semure Semân Semâne Semâvât Semâzen Sena
  Senabil Senahan Senan Senaver Senay Senevat Senevi Senevât Senirkent Senâver Sepid Sepide Sera
  Serab Seralp Seran Seraser Seraya Serazat Seraçe Serbülend Serdengeçti Serdil Serdinç Serendi
  Serengül Seretan Serhenk Serhun Seri Serik Serim Serimer Serinhisar Seriye Serkan Serkut Serkız
  Serma Serman Sermed Sermelek Sernaz Sernevaz Sernur Serraç Sertuğ Serva Servinaz Serâser Serâçe
  Seva Sevad Sevay Sevban Sevda Sevdekar Sevdil Seven Sevenay Sevener Sevengül Sevengün Sevgilim
  Sevginaz Sevgür Sevil Sevim Sevir Sevkan Sevnaz Sevnur Sevüktekin Seydiler Seydişehir Seyehat
  Seyehât Seyfiye Seyhan Seyidhan Seyitgazi Seylab Seylâb Seyyal Seyyare Seyyide Seyyâl Seza Sezan
  Sezavan Sezay Sezcan Sezen Sezer Sezgen Sezgi Sezgin Sezginay Sezin Sezmen Seçgül Seçil Show Sibel
  Sicilya Siirt Sika Sikaye Silifke Silivri Silopi Silvan Sima Simav Simber Simge Simin Simruy
  Simten Sinan Sincan Sincik Sinem Sinolog Sinoloji Sinop Sipar Sipas Sipâs Sirac Siren Siret
  Sirfiraz Sitare Sitaregan Sitaregân Sitâre Sivas Sivasspor Siverek Sivrihisar Siyadet Siyamı
  Siyaset Size Slav Slavist Slavistik Slovakya Slovenya Sohbet Solay Solhan Soma Somali Somel Sonalp
  Sonat Songurhan Songün Sonnur Sontaç Sonver Sorgun Soyhan Soykan Soysal Soysaldı Soysaltürk Soysan
  Soyselçuk Soytekin Soyurgal Suat Subahi Subhi Subhiye Subutay Suca Sudan Sudeka Sudiye Sudur
  Suergin Sufi Suhan Suhansera Suhanserâ Suheyb Suhulet Suka Sulakyurt Sulbi Sulbiye Suleha Sulehâ
  Sultanbeyli Sultandağı Sultanhisar Suluova Sulusaray Sumeroloji Suna Sunar Sungun Sunguralp
  Sungurlu Sungurtekin Sunuhi Sur Suruç Susurluk Susuz Suudi Suyurgal Suyurgamış Suyurgan Suzidil
  Suznak Suznâk Suzülay Suğra Suğrâ Suşehri Sâbire Sâderu Sâdık Sâdıka Sâdır Sâim Sâime Sâkıb Sâliha
  Sâmia Sânahât Sânevi Sârban Sârif Sârime Sâyebân Sâyedâr Sâyezâr Sâzkâr Söke Sökmener Sökmensu
  Sönmezalp Söğüt Sûzülay Süeda Süerdem Süerkan Süersan Sühan Sühandan Süheyl Sühunet Sükar Sükeyne
  Sükuti Sülasi Süleyman Süloğlu Sülvan Sülvane Sülünay Sülünbike Sümbülveş Sümerolog Sümeyre Sümre
  Sümret Sünnetullah Sünni Sünnî Süreha Süreyya Sürmene Sürre Sürsoy Süruri Süsen Sütçüler Süveyda
  Süzen Sıbgatullah Sıdal Sıdam Sıdar Sıdk Sıdkiye Sıdkı Sındırgı Sıngın Sıralp Sırat Sıratullah
  Sırbistan Sırriye Sırrı Sıyanet Tabdan Tabende Tabistan Tabnak Tacal Tacaver Tacikistan Tacim
  Tacire Tacıser Tafdil Tafra Tafte Taftin Tahire Tahiyye Tahrim Tahrime Tahsir Tahur Tahzir Tahzire
  Taibe Taife Tair Taire Takat Takdir Takdire Takiyyuddin Takrin Takrine Taksine Takva Talac Talas
  Talayer Talayhan Talaykan Talaykut Talayman Talaz Talaş Talibe Talih Taliha Talik Taliye Talut
  Taluy Tamerk Tamerkin Tamkoç Tamkut Tanak Tanalp Tanaltan Tanaltay Tanaydın Tanaçan Tanbek Tanberk
  Tanbey Tanbolat Tancan Tandan Tandoruk Tanegül Taner Tangün Tankan Tankoç Tanrı Tansan Tanseli
  Tansoy Tansık Tanuğur Tanver Tanyel Tanzanya Tanzimat Tanören Tanın Tanırcan Tanırer Tapgaç Tapık
  Tarab Tarabengiz Taraif Taraklı Taran Taravet Tarhun Tarim Tarsus Tarık Tarımer Tasvir Tataristan
  Tatu Tatvan Tavas Tavgaç Tavil Tavşanlı Taybars Taybe Taycan Tayf Tayfun Taygar Tayguner Taykara
  Taykoç Taykurt Taykut Taylak Taylorcu Tayman Tayuk Tayvan Tayyibe Tayyip Tayı Taze Tazim Tazime
  Taçkın Taçnur Tağalap Tağar Tağman Taşboğa Taşcan Taşgan Taşkent Taşköprü Taşkınay Taşkıner
  Taşlıçay Taşova Teali Tebar Teber Teberhun Tebessüm Tebşire Tecella Tecelli Tecen Tecik Tecimen
  Tecmil Tedü Tefenni Tefhim Tehemten Tehiyye Tekalp Tekdoğan Tekecan Tekinsoy Tekirdağ Tekkeköy
  Tekman Tekmil Tekmile Tekrim Tekrime Teleüt Telmiye Telvin Temaşa Temcit Temdih Temdiha Temenna
  Temim Temime Temircan Temirhan Temirkut Temizalp Temizcan Temizhan Temizkal Temizsan Temizsoy
  Temre Temren Tenay Tendubay Tendü Tengizalp Tennur Tenvir Tenzil Tenzile Tenşit Tepebaşı Terazi
  Tercan Teren Terim Terlan Termal Terme Tesisleri Tesliye Tesmi Tesmin Tesnim Tesrir Tesriye
  Tevekkül Tevhid Tevhiddin Tevhide Tevil Tevile Tevrat Tevriye Teymin Teymullah Tezal Tezalp Tezay
  Tezehhür Tezveren Teşci Teşerru Teşerrüf Teşkilatıesasiye Teşkilâtıesasiye Teşne Teşnedil Teşrife
  Tican Ticani Ticanî Tihame Tilal Times Timurcan Timurkan Timuröz Tiner Tinkut Tire Tirebolu Titiz
  Tobb Togo Tohum Tokal Tokalan Tokalp Tokat Tokhan Tokkan Toktahan Toktimur Toktuğ Tokuz Tokuzer
  Tokuztuğ Tokuşhan Tokyay Tokyürek Tokyüz Tola Tolay Tolga Tolgan Tolgunay Tolun Tolunbay Tomarza
  Tongal Tongar Tonya Topay Topdemir Tophane Topçay Topçu Toralp Toran Torbalı Torcan Torgay Torhan
  Torkal Torkan Torlak Tortum Torul Torum Tosya Toyboğa Toycan Toydeniz Toyka Tozun Toğan Toğay
  Trabzon Trabzonspor Traje Trakya Trump Tuba Tufanbeyli Tufeyl Tugay Tuhfe Tulü Tulün Tuna Tuncal
  Tuncalp Tuncay Tunceli Tunus Tunçal Tunçaral Tunçaslan Tunçbay Tunçboğa Tunçbörü Tunçhan Tunçkan
  Tunçkurt Tunçkılıç Tunçsoy Tunçtürk Tunççağ Turalp Turan Turani Turanî Turatekin Turcan Turfa
  Turgay Turgut Turgutlu Turhal Turkcell Turre Tut Tutak Tutku Tutkun Tutun Tuyan Tuyuğ Tuzer Tuzla
  Tuzlukçu Tuzun Tuğalp Tuğaltan Tuğbay Tuğkan Tuğkun Tuğra Tuğsan Tuğsav Tuğsavan Tuğsavaş Tuğsel
  Tuğser Tuğtaşı Tuğyan Twitter Târık Tökel Töre Töregün Törehan Törel Tözüm Tüblek Tükelalp Tükelay
  Tülün Tümay Tümbay Tümcan Tümel Tümenbay Tümer Tümerdem Tümerk Tümerkin Tümkan Tümkurt Tümkut Tün
  Tünak Tünal Tüner Türabı Türehan Türemen Türev Türkan Türki Türkistan Türkiyat Türkkari Türkkâri
  Türkler Türkmenistan Türkol Türkolog Türkoloji Türkoğlu Türksan Türkân Türkçesi Türünk Tüsiad
  Tüvan Tüvana Tüvanger Tüvân Tüzeman Tüzenur Tüzünalp Tınal Ubab Ubeyde Ucaer Ucatekin Ufki Ufuktan
  Uganda Uhra Ukab Ukbe Ukde Ukhuvan Uknum Ukrayna Ukul Ukuş Ula Ulaç Ulaçhan Ulağ Ulaş Ulualp
  Uluant Ulubek Uluberk Ulubey Uluborlu Uludağ Uludere Uludoğan Uluerkan Ulukaan Ulukut Ulukışla
  Ulum Uluman Ulumeriç Ulun Ulus Ulusoy Ulutan Ulutay Ulutekin Uluçağ Uluçkan Ulviye Uma Uman Umar
  Umman Umural Umuralp Umurbay Unan Ungan United Unsur Uralp Uraltan Uraltay Uram Urandu Urangu
  Uranüs Uraza Urban Urfa Urkan Urla Urluk Uruguay Uruk Uruz Urve Urza Usal Usalan Usalp Usare Usbay
  Usberk Usbey Usum Usun Usunbike Utarid Utarit Utbe Utman Uyar Uyaralp Uyarel Uygan Uygar Uygu
  Uygun Uygunel Uyguralp Uyun Uzalp Uzay Uzbay Uzcan Uzgören Uzhan Uzkan Uzlet Uzma Uzman Uzsan
  Uzsoy Uztan Uztav Uztay Uztaş Uztekin Uzundere Uzunköprü Uçanay Uçanok Uçarer Uçbay Uçbeyi Uçhan
  Uçkun Uçma Uçman Uçur Uğan Uğanbike Uğraş Uğuralp Uğurata Uğurlubay Uğurlubey Uğurludağ Uğursal
  Uğursan Uğursay Uğursel Uğursoy Uğurtay Uğuş Uşak Vabil Vabile Vacib Vacibe Vacid Vacide Vafe Vafi
  Vafid Vafir Vafire Vafiye Vaha Vahab Vahat Vahdet Vahib Vahibe Vahiddin Vahide Vaid Vaize Vakar
  Vakfıkebir Vaki Vakur Vakıa Vala Valay Valaşan Valih Valihe Valilik Valisi Valla Vamıka Van Vandal
  Varaka Vareste Vargın Varid Varide Varis Varto Varış Vasi Vasile Vassal Vassale Vasıf Vasıfe Vasık
  Vasıl Vasıla Vazah Vazahat Vecaheddin Vecahet Vecazet Vecdet Vecdi Vecdiye Vechi Vechiye Vecibe
  Vecid Vecih Vecihe Veciz Vecize Vecne Veda Vedat Vedi Vedia Vediatullah Vedid Vedide Vedud
  Vedîatullah Vefai Vefakar Vefia Vefika Vefir Vefire Vefret Vehb Vehbiyye Vehhab Vehhac Vehhâb
  Vejdi Vekil Vekkad Veladet Velaya Velayet Velican Velide Velime Veliye Veliyullah Veliyüddin Velu
  Velud Vemiz Venezuela Venezuelâ Venüs Vera Verdinaz Vergi Vergin Verka Verrak Verziş Verâ Verşan
  Vesamet Vesik Vesika Vesile Vesim Vesime Veysel Vezime Vezire Vezirköprü Vicdan Vidad Vidade
  Vietnam Viranşehir Visali Visam Vize Vladimir Vodafone Volkan Vural Vurgun Vuska Vuslat Vusta
  Vâsıf Vüreyka Washington Yabangülü Yabar Yabende Yabgu Yahyalı Yahşi Yahşibay Yahşihan Yakacık
  Yakakent Yakazan Yaktın Yakup Yakzan Yalabuk Yalap Yalavac Yalazabey Yalazalp Yalazan Yalazay
  Yaldırak Yalgın Yalkı Yalova Yaltır Yaltırak Yaltıray Yalvaç Yalçuk Yalıhüyük Yalın Yalınalp
  Yalınay Yalınç Yamanöz Yanaç Yankı Yanıker Yapraklı Yapıncak Yaradan Yaralı Yarlık Yaruk Yarıdil
  Yasa Yasan Yasavul Yasemin Yasin Yasun Yatağan Yatman Yatuk Yaver Yaveş Yavuzalp Yavuzay Yavuzeli
  Yavuzhan Yay Yayalp Yaybüke Yaygır Yayladağı Yayladere Yazganalp Yazıcı Yazıhan Yazır Yağlıdere
  Yağın Yağınalp Yağızalp Yağızbay Yağızer Yağızhan Yağızkan Yağızkurt Yağıztekin Yaşam Yaşanur
  Yaşık Yaşıl Yaşın Yedier Yediger Yedigir Yedikardeş Yedisu Yefa Yegah Yegan Yegane Yehud Yekdane
  Yekpare Yekreng Yekru Yekruye Yeksan Yeksare Yekser Yekta Yekçeşme Yelal Yelda Yeldâ Yelen Yeler
  Yelmen Yeltekin Yemen Yenay Yenbu Yengeç Yenifakılı Yenihisar Yenimahalle Yenipazar Yeniçağa
  Yenişarbademli Yenişehir Yerel Yergin Yerhum Yeri Yerköy Yersel Yertan Yesar Yesaret Yesari Yesâri
  Yeten Yetener Yetik Yetiş Yetkin Yezdan Yezidi Yezidî Yeğiner Yeğrek Yeşilhisar Yeşilli Yeşilova
  Yeşilyurt Yeşim Yiğithan Yiğitkan Yolu Yomra Yordam York Yoruç Yosun Yozgat Yoğunay Yugoslav
  Yugoslavya Yuluğ Yumuk Yumurtalık Yumuş Yunak Yunanistan Yura Yurday Yurdaşen Yurdcan Yusuf
  Yusufeli Yönal Yöner Yönet Yöntem Yörük Yücealp Yücelay Yücetekin Yüksekova Yümin Yümna Yümni
  Yümniye Yüregir Yüreğir Yürüker Yüsr Yüsra Yüzüak Yıbar Yıldanur Yıldıku Yıldır Yıldırak Yıldıralp
  Yıldırım Yıldızeli Yılhan Yılkan Yılma Yılşen Yıva Zabit Zafir Zahid Zahir Zahire Zahit Zaide Zaik
  Zaika Zaime Zaire Zakire Zambiya Zamir Zamire Zara Zarafet Zarif Zarife Zati Zatinur Zatiye
  Zatülkürsi Zatülkürsî Zayiçe Zebercet Zebih Zebur Zeheb Zehre Zehrevan Zekavet Zekeriya Zekire
  Zekiye Zemherir Zemin Zemine Zenan Zennişan Zennube Zennur Zerak Zerare Zerdüşt Zerefşan Zergun
  Zergül Zeria Zerin Zerişte Zerka Zernigar Zernişan Zerr Zerrin Zertar Zerver Zevahir Zeval Zevkan
  Zevra Zevrak Zevvak Zeybekci Zeyneddin Zeynep Zeyni Zeyniye Zeynullah Zeynur Zeytinburnu Zeyyal
  Zeyyan Ziba Zibaru Zican Zihniye Zikra Zikri Zile Zinde Zinet Zinnure Zinnureyn Zirkonyum Zivekar
  Ziynet Ziyneti Zodyak Zonguldak Zoral Zorlu Zuhur Zuhuri Zâfir Zâhid Zâhit Zühal Zühdi Zühdiye
  Züheyr Zühre Zülal Zülcelal Zülcelâl Zülfibar Zülfikar Zülfikâr Zülfiyar Zülfizar Zülviye Zümer
  Zümra Zümrüdüanka Zürare Âbdar Âdem Âdemcilik Âsiye Çaba Çakar Çakman Çal Çalap Çalapöver Çaldıran
  Çalkın Çamardı Çamaş Çameli Çamlıyayla Çamoluk Çan Çanakkale Çanakçı Çandır Çankaya Çankırı
  Çapakçur Çapan Çardak Çarşamba Çarşıbaşı Çat Çatak Çatalpınar Çatalzeytin Çavdarhisar Çavdır
  Çavuldur Çavuşoğlu Çaybaşı Çaycuma Çayeli Çaykara Çaykur Çayıralan Çayırlı Çağakan Çağan Çağanak
  Çağar Çağaçar Çağkar Çağla Çağlayancerit Çağrı Çağılı Çağın Çekerek Çekoslovak Çekoslovakya
  Çekoslovakyalı Çelebi Çelgin Çelikhan Çeliksu Çelikyay Çeltik Çeltikçi Çemenzar Çemişgezek Çepni
  Çerağ Çeri Çerkezköy Çerkeş Çermik Çetinay Çetinöz Çeven Çeşman Çeşme Çeşmiahu Çeşminaz Çeşpan
  Çifteler Çiftlik Çiftlikköy Çigan Çilay Çilimli Çiltay Çine Çinel Çiner Çingen Çinli Çintar
  Çinuçin Çiray Çire Çitra Çivril Çizgen Çiçekdağı Çiğli Çobanlar Çocuklar Çokman Çolpan Çorlu Çoruh
  Çorum Çoğa Çoğahan Çoğaş Çoğun Çubuk Çukurova Çulpan Çumra Çölemerik Çüngüş Çıdam Çıfıt Çıldır
  Çınar Çınarcık Çınay Çırağ Öcalan Ödemiş Öge Ögeday Ögetürk Öke Öklü Ökmener Öktemer Öktürk Ömer
  Ömerli Ömüral Önaydın Öncübay Önel Öngay Öngü Öngül Öngüt Önkal Önnur Önsal Örenel Örener Örengül
  Örgen Örgün Örsel Örtün Övünç Özakan Özakay Özaktuğ Özakın Özal Özalp Özbekistan Özcan Özdemir
  Özer Özkan Özlem Öztürk Özvatan Öğün Übab Übabe Übeyd Übeyde Übeydullah Übhet Üftadegi Üge Üke
  Üksüm Ülez Ülfer Ülfet Ülgenalp Ülger Ülgü Ülkem Ülken Ülkenur Ülker Ülküsel Ülmen Ümera Ümmet
  Ümniye Ümran Ümraniye Ünal Ünalmış Ünalp Ünan Ünay Ünek Üngörmüş Üngün Üniversitesi Ünkan Ünlem
  Ünlü Ünlüol Ünsa Ünsan Ünsaç Ünsev Ünseven Ünsever Ünsevin Ünsi Ünsiyye Ünverdi Ünye Ünzil Ürdün
  Ürgüp Ürmegül Ürünay Üründübay Üsgen Üsküdar Üstam Üstek Üstel Üstün Üstünbay Üveys Üzer Üzümlü
  Üçel Üçer Üçkardeş İbadullah İbradı İbrahim İbret İbrinşak İbriz İbsan İbşar İcab İcabet İcabi
  İcazet İclal İclâl İcmal İcmâl İcâbet İcâbi İdicanan İdikut İdil İdlal İdlâl İdris İfakat İfaza
  İfdal İffet İfhar İftihar İhlas İhmirar İhmirâr İhsan İhsangazi İhsaniye İhtimam İhtiram İhtişam
  İhvan İhya İkan İkbal İkbar İkbâl İkdam İki İkizdere İkizler İklil İklim İkram İkramullah İksir
  İlah İlahi İlahî İlbaşı İlbilge İlcan İldemir İlenç İley İlgari İlgi İlgü İlgül İlham İlhan İlig
  İlighan İliç İlkbal İlkcan İlke İlkehan İlker İlkim İlkin İlknaz İlksel İlksen İlkser İlksev İlkut
  İlkutay İlkyaz İlliyyun İlma İlmi İlsak İlsavun İlsev İltan İltay İlteber İltekin İltemir İltemiz
  İltemür İltifaf İltifat İltika İlçe İlşen İmadeddin İmam İmamoğlu İmareddin İmdad İmdâd İmer İmge
  İmran İmraniye İmranlı İmren İmroz İmruz İmrân İnak İnaka İnalkut İnamullah İnan İnare İnayet
  İnayetullah İnce İncesu İncifem İncifer İncil İncila İncilay İncilâ İncirlik İncirliova İndira
  İnebolu İnegöl İnfakullah İngiltere İnhisar İnkiyadullah İnternet İnönü İnşaat İnşaullah İnşilal
  İnşilâl İnşirah İnşirak İpar İpek İpsala İrade İranist İranistik İrca İrfan İrfat İrge İrgün
  İrlanda İrman İrmegan İrmegân İrsad İrsalullah İrsen İrtek İrtiza İrva İrza İrziz İrşadullah İsa
  İsabet İsad İsade İsaf İsar İsare İsase İscehisar İsevi İsevî İsfid İskandinav İskandinavya
  İskenderun İskilip İslahiye İslam İslami İslamiyet İslavist İslavistik İsloven İslâhiye İslâm
  İslâmiyet İslâvist İslâvistik İsmah İsmail İsmet İsminaz İsminur İsmirar İsmâh İsna İsnâ İspanya
  İspir İsrac İsrafil İsrâc İstare İstem İstihsan İstikbal İstiklal İstâre İsviçre İtalya İtfaiye
  İtkan İvar İvrindi İyem İyidere İzan İzanullah İzem İzgül İzgün İzhan İzhanım İzhar İzmit İznik
  İzra İzzi İçel İçkin İçten İğdir İşletme İşve İşçi Şabanözü Şabeddin Şadab Şadan Şadiye Şadkam
  Şadkâm Şadnak Şaduman Şafakgün Şafaknur Şafii Şafiî Şahabeddin Şahadeddin Şahadet Şahamet Şahan
  Şahande Şahane Şahat Şahbanu Şahbender Şahdane Şahdar Şaheser Şahhanım Şahi Şahidüddin Şahika
  Şahinalp Şahinbey Şahine Şahinhan Şahinkan Şahinter Şahistan Şahkar Şahnisa Şahnur Şahrah Şahruh
  Şahsar Şahsuvar Şahsınur Şahvar Şahvelet Şahzade Şahzat Şahıgül Şaire Şakayık Şakire Şakrak
  Şalpazarı Şam Şaman Şamani Şamanist Şamanizm Şamanî Şamih Şamiha Şamile Şanalp Şaner Şanlıbay
  Şanlıurfa Şanveri Şaphane Şapur Şapûr Şarani Şarbay Şark Şarki Şarkikaraağaç Şarkîkaraağaç Şarköy
  Şarkışla Şati Şavşat Şayan Şayeste Şaygan Şazimet Şebefruz Şebhan Şebiarus Şebib Şebinkarahisar
  Şebnem Şebnur Şebyelda Şecaaddin Şecaat Şeci Şecia Şefaaddin Şefaat Şefaati Şefaatli Şefakat Şefi
  Şefik Şehadet Şehalem Şehamet Şehba Şehbal Şehid Şehim Şehime Şehinşah Şehitkamil Şehitkâmil Şehla
  Şehlevent Şehlâ Şehnaz Şehper Şehrar Şehrinaz Şehrud Şehzat Şekibe Şekur Şekure Şekûr Şekûre
  Şemail Şemdin Şemdinli Şemi Şemim Şemime Şeminur Şems Şemsifer Şemsinisa Şemsinur Şemspare
  Şenaltan Şenbay Şenel Şener Şeniz Şenkaya Şenol Şenpazar Şensal Şenyaşar Şerafet Şerare
  Şereflikoçhisar Şerefnaz Şerir Şermende Şetaret Şevde Şevkidil Şevval Şeyban Şeybe Şeydagül
  Şeydanur Şeza Şezerat Şezerât Şezre Şia Şide Şihab Şihabeddin Şihban Şii Şikayet Şile Şimşeker
  Şimşekhan Şimşekkan Şinas Şinaver Şinid Şintocu Şintoizm Şiran Şiraze Şirvan Şirzat Şive Şivekar
  Şiî Şişhane Şişli Şor Şuhut Şunu Şurayıdevlet Şâdnâk Şâdâb Şâdân Şâhzâde Şâhân Şâti Şâyeste Şâygân
  Şöhret Şûrayıdevlet Şüca Şüceyne Şükrü Şırnak)
  (N (PROPER PLUS) (SOFT MINUS)))
((Abaza Abazaca Acem Acemce Akçakoca Alaca Almanca Altayca Amerikanca Aramice Aramîce Arap Arnavut
  Arnavutça Asurca Azeri Azerice Azerî Azerîce Balkar Balkarca Bask Baskça Başkurt Başkurtça Boşnak
  Boşnakça Buca Bulgar Bulgarca Cermen Cermence Danca Datça Delice Düzce Ermenice Eskimo Eskimoca
  Fars Farsça Felemenk Felemenkçe Fin Fince Flaman Flamanca Flâman Flâmanca Foça Fransızca Frenk
  Frenkçe Gagavuz Gagavuzca Got Gotça Grek Grekçe Göktürk Göktürkçe Güce Gürcü Gürcüce Güzelbahçe
  Hakas Hakasça Halaç Halaçça Hazar Hazarca Hint Hintçe Hitit Hititçe Hırvat Hırvatça Ilıca Japonca
  Karaim Karaimce Karakalpak Karakalpakça Karay Karayca Karaçay Karaçayca Kaynarca Kazak Kazakça
  Korece Kuman Kumanca Kumlu Kumluca Kumuk Kumukça Köktürkçe Kıpçak Kıpçakça Kırgız Kırgızca Lapon
  Laponca Latince Laz Lazca Lehçe Letçe Lice Macar Macarca Makedon Makedonca Malkar Malkarca Mançu
  Mançuca Moğol Moğolca Nemçe Nogay Nogayca Norveççe Orta Ortaca Osmanlıca Oğuz Oğuzca Peçenek
  Peçenekçe Peştu Peştuca Pomak Pomakça Portekizce Rumca Rumen Rumence Rusça Sahaca Sapanca Sivrice
  Slovak Slovakça Sloven Slovence Soğdca Sumer Sumerce Süryani Süryanice Süryanî Süryanîce Sırpça
  Tacik Tacikçe Tatar Tatarca Tibet Tibetçe Tohar Toharca Tunguz Tunguzca Tuva Tuvaca Tuzluca
  Türkmence Türkçe Ulah Ulahça Urduca Uygur Uygurca Yahudice Yakut Yakutça Yarımca Yenice Yunanca
  Yığılca Çatalca Çağatay Çağatayca Çek Çekçe Çerkez Çerkezce Çeçen Çeçence Çince Çingene Çingenece
  Çukurca Çuvaş Çuvaşça Özbekçe İbranca İbrani İbranice İbranî İbranîce İkizce İskitçe İskoç İskoçça
  İslav İslavca İslâv İslâvca İspanyolca İsveççe İtalyanca)
  (N (PROPER PLUS) (SOFT MINUS)) (N (SOFT MINUS)))
((metreküp tahrik) (N (SOFT MINUS) ($COUNT 3)))
(teşvik (N (SOFT MINUS) ($COUNT 7)))
((Hiphop afak alakok altıntop antrok arak arketip arşidük ayyuk baltrap barok biyotop ciharıyek
  dörttek dümtek ekinokok elektroşok endoskop entertip erzak ferahnak fermejüp firak fototek
  galvanotip gonokok grandük halik hanek hepyek ilhak iltihak iltisak infak infilak infilâk infirak
  insiyak intak intibak irtifak istihkak istiğrak istop izotop iştikak iştiyak kalembek kapkaç
  karekök kaçgöç linotip mahluk malik malkoç manyok mihrak mikrokok mikroçip misak muğlak muğlâk
  müdekkik müstantik müşteşrik nifak otostop prototip psikotik radyoizotop radyolink ramak refik
  saik sandviç süluk sülûk taallûk tahakkuk tahkik talak talâk tasdik tatbik tazyik tedarik temlik
  tetkik tevsik toksik vakvak verkaç yarıçap zodyak çareviç çekap çinakop çinekop)
  (N (SOFT MINUS)))
((evrak handikap stereoskop taalluk teleskop) (N (SOFT MINUS)) (N))
((linç şerit) (N (SOFT PLUS) ($COUNT 1)))
((murat tehdit) (N (SOFT PLUS) ($COUNT 15)))
((ayırt bozkurt but ceset cilt darp dink diyalog evlat felç icat manat mevlüt nevzat polat taahhüt
  taklit teyit yoğurt şahit)
  (N (SOFT PLUS) ($COUNT 3)))
((borç şehit) (N (SOFT PLUS) ($COUNT 31)))
(grup (N (SOFT PLUS) ($COUNT 63)))
((cenk stat tokat vücut ümit) (N (SOFT PLUS) ($COUNT 7)))
((Güldemet acziyet ahfat akait akort aksöğüt aktivist akvarist aldehit alfenit altbant altgeçit
  aminoasit amit amut amyant anahat anayurt andezit androit anektot aneroit anot ansefalit ant
  anterit antikatot antrasit antropolog arakesit araşit argıt arkeolog aselbent asetaldehit asit
  askat asmakat asteroit astkat astrolog avangart avrat avurt aysfilt azit ağıt aşıt bakteriyolog
  balat bant bap barbitürat barit baronet başkesit başmüsevvit bent bisküvit biyolog bonet borasit
  burç buut bırakıt cazbant celp cezp cihat cilbent cirit cönk cürmümeşhut damat dank demagog
  dendrit deontolog derbent dermatolog dermit derç difosfat dioksit ditiramp diyabetolog
  diyalektolog diyot drog duyarkat düşüt dışhat ebat ebcet ebet ecdat efrat eglog ehlibeyt ekit
  ekolog elektronvolt elektrot embriyolog endokrinolog enfarkt entomolog epidemiyolog epilog epoksit
  erkanıharp erkânıharp esericedit ethernet etimolog etnolog etüt evlât evrat evç eşarp fahrenheit
  faikiyet farmakolog faset feldispat fenomenolog fent fert feryat ferç fevç filament filatelist
  filolog fink fiyort fizyolog flashback fokstrot folklorist fonolog formikasit frank fütürolog
  fütüvvet gamet garp gastroenterolog gastroentrolog genişbant genosit geoit gestalt geştalt
  glasnost glasyolog glikozit glutamat glâsyolog gonk grafolog granat greyfrut greypfrut grip
  gökyakut hafifsıklet hafit halefiyet hamt hamut hanut haploit harç hasat havut haydut hayıt
  helikoit heliport hematolog hemhudut hemoroit hermafrodit hezeliyat hidatit hidrasit hidrobiyolog
  hidrojeolog hidroklorikasit hidroksit hidrolog hinterlant hipoklorit hirfet histolog hornblent
  hoverkraft hudut hurafat hurç hutut hüthüt hınç iadeiziyaret ideolog ifsat iktisat imbisat
  immünolog implant infirat inikat inkjet inkıyat intranet inşat irat irşat isnat isot istalaktit
  istibat istibdat istidat istimdat istinat istirdat istitrat itikat itimat itiyat ittihat ittırat
  iyot içhat içtihat jenosit jeolog jeomorfolog jinekolog kalebent kancalıkurt kantonit kapnisit
  karabulut karbit karbonmonoksit kardiyolog katalog katot katrat kavait kavut kemaliafiyet kement
  kenet keratit kesat kesp kiremit kirkit klarinet klik klimatolog klip kokart kolesistit koloit
  kompakt kompost kondüvit konjonktivit konsolit konç kozmolog krank kriminolog kriptolog kuart
  kurut kâp köykent köşebent kükürt kükürtdioksit kırkgeçit kırç kızılkanat kızılkurt laminant
  lejant leksikolog lengüist liet lipit lort lösemit lüknet lünet mabat mabet mabut maddiyet
  magnezit mahkümiyet makat makroiktisat maksat makuliyet manent marabut marmelat marmelât masat
  matufiyet mazohist megabayt melamet melanit melekut melekût melinit menent mescit mesnet metaloit
  meteorolog metodolog metot mevlit mevlut mezat meşhet miat mikrobiyolog mikroiktisat mikrokart
  milat milât mineralog minerolog minimalist mink mirat mitolog miyokart monat monofilament monoksit
  monolog mopet morfolog muhakemat muit mukallit mukayyit murabut murç mutemet mücahit mücellit
  müfret mümaşeret münekkit mürit mürşit müsevvit müstezat mütabaat müteahhit müzikolog müçtehit
  müşahit nalbant nalet namzet natürmort nepotist nevrolog nihavent nitrit nohut nukut nörolog
  nöropeptit nöropsikolog oftalmolog oksilit oksit onejit onkolog oosit orkit ornitolog ortasıklet
  osteoartrit osteolog otist otolit otopilot ovolit ozokerit palamut paleontolog paraboloit patolog
  pazubent pazıbent pedagog pedolog peganit pegmatit pekent peksimet pelit pembekurt peridotit
  perikart peritonit periyot perlit peroksit piramit pizolit plak planerit playback plebisit
  polaroit poliasit pomat porfirit postscript prelüt prolog promönat psikolog psikopatolog pulat
  punt punç radyolog rafit rasat rasıt raunt ravent resmigeçit ribaunt rint riyolit rop rüşt sadet
  salkımsöğüt santigrat sarıkanat sekant seksolog sekteikalp sekülarist selobant seloteyp selp
  selüloit senet senit serenat seyit siderit sigmoit simit sinarit sinüzoit sismolog sitolog siyenit
  skavut skeç skink sorit sosyaldemokrat sosyolog spermatozoit stalagmit stalaktit stalâgmit
  stalâktit stant statolit suhunet sukut sut söğüt sücut süfrajet sülfamit sülfit sütlüot taaddüt
  taammüt taannüt tabakat tadat tahaşşüt tahdit tahmit tahnit takayyüt takyidat takyit takıt tamanit
  tarassut tarot tasavvut tashihat tecdit teceddüt tecerrüt tecrit tecvit tediyat teeyyüt tefavüt
  teferrüt tekaüt tekit teknolog telekart teletekst temcit temdit temerrüt temlit tenkit tentürdiyot
  teolog terciibent tereddüt terkibibent tesanüt tesit teslihat tesvit tevellüt tevhit tevlit teyp
  tezat tezayüt tezyit teşdit teşehhüt tirat tiroit tirpit toksikolog tomahavk toput tornet trakeit
  trakit transvestit tremolit trifosfat trigliserit tülbent tüveyç tüysıklet tınnet uğut
  vahdetivücut vekilharç velespit veliaht velût verit vermut vesait videobant videoteyp vinç virolog
  virt vürut yanbant yangeçit yavrukurt yığıt zebercet zenaat zeravent zevç zilyet zoolog züht zınk
  çakırkanat çamat çaşıt çenk çiklet çivit çizit çiğit önkayıt önşart öç ürolog üstgeçit üçkağıt
  üçkâğıt ıttırat ızbandut şahmat şakirt şepit şerç şevahit şiiriyet şilt)
  (N (SOFT PLUS)))
((karbondioksit künk mahkukat mahkumiyet mahlukat meskukat metrukat stok taallukat taksit tuluat)
  (N (SOFT PLUS)) (N))
(ut (N (SOFT PLUS)) (V (AORIST LOW)))
(ornat (N (SOFT PLUS)) (V))
(dönem (N (TIME PLUS) ($COUNT 127)))
(an (N (TIME PLUS) ($COUNT 127)) (V (AORIST LOW) ($COUNT 3)))
(yaz (N (TIME PLUS) ($COUNT 15)) (V (AORIST LOW) ($COUNT 127)))
((evvel öğlen) (N (TIME PLUS) ($COUNT 3)))
((sene sezon) (N (TIME PLUS) ($COUNT 31)))
((Acıağaç Aps Caretta Partigöç Pitbull Sönmezateş abadan abadi abadî abajur abaküs abandone abani
  abanozgiller abanî abartı abaza abdal abdest abdestbozan abdesthane abdiaciz abdiâciz abdülleziz
  abece aberasyon abidevi abidevî abimler abinler abis abiye ablamlar ablanlar ablasyon ablatif
  ablatya abli abluka abonman aborda aborijin aborjin abrakadabra abs absorbe abstraksiyon
  abstraksiyonizm abuhava abuli abıhayat abıkevser acem acemaşiran acembuselik acemkürdi acemkürdî
  acente aceze acibe aciliyet acube acun acur acuze acyo acıkara acımık acırga adabımuaşeret adacyo
  adak adale adali adalî adamcağız adamı adap adaptasyon adaptör adavet adaş adbilim adedimürettep
  ademimerkeziyet ademiyet ademotu adenin adenit adenokarsinom adenom adenozin adese adetimürettep
  adisyon adiyabatik adrenal adrenalin adrenerjik adrenokortikotropik adsorpsiyon adıl adımsayar
  aerobik aeroloji aerosol afakan afat afazi aferist afetzede affeyleme afi afis afiyet afiş afoni
  aforizm aforizma aforoz afra afrodizyak afsun aft aftos afur afyon afyonkeş afşar agami aganta
  agaragar agel aglütinasyon aglütinin agnosi agnostisizm agnostizm agnozi agora agorafobi
  agorafobik agraf agrafi agrandisman agrandisör agrega agreman agronomi agu aguş ahali ahar ahcar
  ahenk ahestelik ahiret ahitname ahize ahkam ahkâm ahlaf ahlat ahlatıerbaa ahlâtıerbaa ahmakıslatan
  ahtapot ahududu ahuvah ahzu ahzüita ahzükabz ahçı ahçıbaşı ahır ahşa aidat aidiyet aikido ajan
  ajanda ajitasyon ajur aka akabe akademi akak akala akamber akamet akar akarca akaret akarlar
  akarsu akasma akasya akaç akağaç akbabagiller akbakla akbalık akbalıkçıl akbasma akbaş akburçak
  akbuğday akciğerliler akdarı akdemir akdiken akdoğan akdut akemi akgünlük akhardal akibet akide
  akifer akik akkan akkaraman akkarınca akkarıncalar akkavak akkelebek akkuyruk akkuş aklevrek
  akliyat akliye aklımızca akmantar akmaz akne akompanyatör akonitin akont akor akordeon akpas
  akraba akran akreditasyon akredite akreditif akrep akrepler akrobasi akrobat akromatin akromatopsi
  akromegali akronim akrostiş aks aksakal aksam aksan aksata akse aksedir akselerasyon akselerograf
  akselerometre akseptans aksesuar aksilik aksiseda aksiyom aksiyomatik aksiyon aksiyoner akson
  aksona aksoğan aksuna aksungur aksülamel aksülümen aksırık aktariye aktarım aktavşan aktinit
  aktinoloji aktinomisin aktinyum aktivasyon aktive aktivite aktivizm aktris aktrist aktutma aktöre
  aktüalite aktüalizm aktüer aktüerya akupunktur akustik akuzatif akva akvam akvarel akvaryum akyel
  akyuvar akzambak akçaağaç akçaağaçgiller akçakavak akçakesme akçe akçöpleme akü akümülatör akı
  akıllarınca akım akımtoplar akımölçer akın akıncı akındırık akıntı akıntıölçer alabalık
  alabalıkgiller alabanda alabaş alabora alacabalıkçıl alacak alacakaranlık alacakarga alacamenekşe
  alacasansar alagarson alageyik alaimisema alakabahş alakarga alakart alamana alamet alametifarika
  alan alanin alarm alavere alaybozan alaycıkuş alayiş alaz alaza alaçam alaçık alaşım albastı
  albatr albatros albeni albinizm albino albümin aldangıç aldatmaca aldatı alegori aleksi alel
  alelacayip alelade aleladelik alelâcayip alelâcele alelâde alelâdelik alem alemdar alengir
  aleniyet alerjen alerjenik alerji aleyhisselam aleyküm alez alfa alfabe alfaterapi algarina algler
  algoritma algoritmik alicengiz alinazik aliterasyon alivre alizarin alize alkali alkalimetre
  alkaloit alkalölçer alkan alkarna alkil alkolizm alkolmetre alkolölçer alkım allahaısmarladık
  allem allık almanak almaç almaş alnaç aloe alofon alogami alotropi alpaka alpaks alperen alpinist
  alpinizm alpyıldızı altanlam altbaşlık altbilgi altbilinç altbirim altbölüm altcins altderi
  altdizge altdizin altdudak alternatör altes altfamilya altharmonik altimetre altkesim altkomisyon
  altkurul altkültür altküme altkıta altmetin alto altprogram altsimge altsistem altsınıf alttakım
  alttür altuzay altyazı altyordam altçene altık altıkardeş altınbaş altınoluk altıparmak altıpas
  altıpatlar altşube alveolar alyan alyans alyuvar alzaymır alzheimer alçaltı alçıpan alümin alümina
  alüvyon alındı alınım alırlık alıç alışkı alıştırma alşimi alşimist am amalgam amalierbaa amanname
  amazon ambalaj ambale ambar ambargo amber amberbaris amberbu ambiyans amblem amboli ambülans
  amcamlar amcanlar amcazade amel amele amelimanda ameliyathane ameliye amenajman amentü amerikyum
  ametist amfetamin amfi amfibyum amfibyumlar amfiteatr amfizem amfor amfora amigo amil amilaz
  amiloid amino amip amipler amiriita amitoz amme amnezi amnios amniyon amniyosentez amniyotik amok
  amonyak amonyum amor amoralizm amorti amortisman amortisör amortize amper ampermetre amperölçer
  ampir ampirisist ampirisizm ampirizm amplifikasyon amplifikatör ampütasyon amudufıkari anaarı
  anababa anabilgisayar anabilim anabolik anabolizma anacadde anadeniz anadenizbilim anadil anadut
  anadüşünce anafikir anafilaksi anafor anagram anahaber anakara anakent anakonda anakronizm analist
  analizör analjezi analoji anamal anamnez anamnezi anamuhalefet ananas ananasgiller anane ananet
  anapara anartri anarşi anarşist anarşizm anasayfa anasistem anason anasoylu anasözleşme anasır
  anatomi anatomist anatüzük anavatan anavaşya anayol anayön anchorman andaç andlaşma androjen
  androjeni andropoz andık andırı andız andıç anekdot anele anemi anemometre anemon anestetik
  anestezi anestezist anesteziyoloji anevrizma anfi angajman angarya anglikan angstrom angström
  angıç anhidrit anide anilin animasyon animatör anime animizm anizotropik anjanbuman anjin anjio
  anjiyo anjiyografi anjiyoloji anjiyoplasti ankesör anketör ankiloz anksiyete anlak anlambilim
  anlambilimsel anlatı anlatım anlaşık anneanne anneannemler anneannenler annemler annenler anofel
  anoksik anomali anons anonsör anorak anoreksi anoreksik anoreksiya ansambl ansiklopedi
  ansiklopedist antagonist antagonizm antagonizma antant antefleksiyon anten antet antibalistik
  antibiyotik antidepresan antidot antiemperyalizm antifriz antigen antihipertansif antihistamin
  antijen antijenik antikapitalizm antikite antikoagülan antikomünizm antikor antikçağ antiloplar
  antimadde antimikrobiyal antimon antinomi antioksidan antiparantez antipati antiplak
  antipropaganda antisemitizm antisepsi antiserum antisiklon antisosyal antitez antitoksik
  antitoksin antlaşma antoloji antraks antrakt antre antrenör antrepo antrikot antropoitler
  antropojenik antropoloji antropomorfik antropomorfizm antroponim antroposantrizm anuyumlu anyon
  anyonik anzak anzarot ançuez ançüez anîde anüri anüs anırtı anıt anıtmezar anız aort apandis
  apandisit aparat aparey aparkat apartheid apati apatit apaçi apaş apel aperatif aperitif aplik
  aplikasyon aplikatör aplike apokrif apolet apostrof apotr apoşi apraksi apre april apron apse
  apsent apsis apteriks aptes apteshane apukurya araban arabanbuselik arabankürdi arabağlantı
  arabellek arabirim arabozucu aracümle aradeniz araf aragonit araka arakiye arakıye aranağme
  aranjman aranjör arantı ararot arasta arasöz arayol arayön arayüz araz arazbar arazbarbuselik
  arazöz araürün araştırman araştırı arbalet arbede arbitraj arboretum ardak ardiye arduvaz ardıç
  arefe areometre argali argaç arge argo argon argonot argüman arife arioso aristokrasi aritmi ariya
  ariyet ariza arjantin ark arkabahçe arkaizm arkalık arkalıç arkaplan arkaç arkebüz arkeen arkegon
  arkeoloji arkeometri arkeopteriks arkoz arkıt arma armada armadillo armador armadura armatur
  armatör armatür armağan armoni armonika armoniler armonyum armudiye armuz arnika aroma aromaterapi
  aromaterapist arozöz arp arpa arpacık arpalama arpağan arpej arsa arsenik arter arterit arteryal
  artezyen artikülasyon artist artkafa artrit artroz artsüre arttırım artıkdeğer artım artın artırım
  aruz arya arziyat arılar arıtım arış arşe arşidüşes arşiv arşıala arşın arşıâlâ asa asabiye
  asabiyet asalaklaşma asalaklık asalet asamble asansör asansörcü asap asar asarıatika asbaşkan
  asbest asbestos asemptomatik asepsi ases asesbaşı asetat asetil asetilen asetilkolin aseton
  asfaltit ashap aside asidik asidimetre asidoz asimetri asimilasyon asimptot asistan asitölçer ask
  askarit askeriye askospor aslanağzı aslangiller aslanpençesi asmagiller asmolen asonans asparagas
  aspartam aspidistra aspiratör aspirin aspur asrısaadet assolist ast astar astarya astasım astat
  astatin astbaşkan asteriks asteğmen astigmatizm astik astrofizik astroloji astronom astronomi
  astronot astsubay astım asuman asyön ası asılmışadam asıltı asılzade asım asıntı atabek atabey
  atalet ataman ataraksiya atardamar atari atarkanal atavizm ataç ataş ataşe atbalığı ateh ateism
  ateizm atelye aterina aterom aterosklerotik ateroskleroz ateşbaz atgiller ati atipik
  atkuyruğugiller atkı atlambaç atlangıç atlas atlet atletizm atlıkarınca atmaca atmasyon atmosfer
  atmık atom atomistik atomizm atraksiyon atrofi atrofik atropin attar atölye atıfet atıksu atılım
  atım avadanlık avam avane avans avanta avantür avarya avarız avaz avdet avene averaj avgın avionik
  avisto avize avlak avlu avokado avret avrodolar avrovil avuntu avunç avşar aya ayakaltı ayakbastı
  ayaksızlar ayaktaş ayakçak ayakçın ayandon ayar ayartı ayaz ayazma aybaşı aydede aydemir aydınger
  aydınlıkölçer ayet ayetullah ayevi aygın aygır aygıt ayin ayinicem aylandız ayn aynabakar aynaz
  ayniyat ayniyet aynısefa aynştaynyum ayran ayraç ayrıbasım ayrıcalık ayrımlama ayrıt ayrıç ayrışım
  aysberg ayva ayvadana ayvan ayvaz ayça ayçiçek ayıgiller ayıkulağı ayıltı ayın ayınga ayıraç
  ayırca ayırmaç ayırtaç ayırtman ayırtı ayırım ayıt ayşekadın aza azaltım azalım azamet azap azel
  azelya azimet azize aziziye aznavur aznif azol azonal azor azot azotometre azotölçer azvay azı
  azık açacak açar açelya açkı açma açmaz açıkağız açıklama açıklıkölçer açım açınım açıortay açıt
  açıölçer ağabeylik ağarma ağartı ağaçdelen ağaçkakan ağaçkesen ağaçsıl ağbenek ağda ağlantı ağlatı
  ağnam ağraz ağrık ağrıkesen ağu ağyar ağı ağıl ağım ağırşak ağıtlama ağızotu aşar aşari aşarî
  aşerat aşhane aşifte aşir aşiret aşiyan aşkefza aşkolsun aşna aşoz aşure aşçı aşçıbaşı aşüfte
  aşıktaş aşım aşıntı aşınım aşıramento aşırmasyon aşırtma aşırtı aşırıntı babaanne babaannemler
  babaannenler babaerkil babafingo babaköş babamlar babanlar babaç baca bacakkıran bacanak bad badal
  badana badas badat bade badem bademcik baderna badi badire badiye badminton badya badısaba badıç
  bagaj baget baha bahadır baharat bahariye bahname bahriye baht bahçıvan bahş bahşiş bakalit
  bakalorya bakam bakan bakanak bakanlık bakara bakarsın bakaya bakaç bakiye bakkal bakkaliye bakkam
  bakla baklagil baklagiller baklan baklava bakliyat bakliye bakteri bakteridi bakterigiller
  bakteriyoloji bakteriyoskopi bakı bakıncak bakıntı bakışık bakışım bala balad balak balalayka
  balama balans balar balast balata balbal baldo baldır baldırak baldıran baldırgan baldırpatlatan
  baldırsokan baldırıkara baldız bale balerin balet balgam balhane balina balinagiller balinalar
  balistik balkon balkır ballıbaba ballıbabagiller ballıdarı balo balon balotaj baloz balsam balsıra
  balta baltabaş baltacı balya balyemez balyos balçak balçık balıkadam balıkgözü balıkhane balıklava
  balıknefesi balıkçılgiller balıkçıllar balıkçın balığıgiller bambul bamya banak bandaj bandana
  bando bandıra bangır bangırtı banjo bankamatik banker bankerzede banket bankiz banknot banliyö
  banyo banço baobap baptist bar bara barak baraka baran barata baratarya barba barbakan barbarizm
  barbata barbekü barbi barbun barbunya barbunyagiller barbut barda bardacık bardakaltı bardo barem
  baret barfiks bargah bargam bargâh barhana barikat barisfer baritin bariton bariyer bark barka
  barkod barlam barmen baro barograf barometre baron barones baroskop barparalel barsam barut
  baruthane baryum barça barçak barı barınak basak basamak basar basarna basbariton basen basil
  basiret basket basketbolsever basklarnet baskül baskıresim basmahane basmayazı basso bastarda
  bastika baston bastı bastık bastırak bastırık bastırım basur basya basübadelmevt bası basıla basım
  basınç basınçölçer basıölçer batakhane bataklık batar batarya bateri baterist batimetre batimetri
  batimetrik batisfer batiskaf batkı baton batonsale battaniye battıçıktı batur batım batırık bav
  bavul bayati bayatiaraban bayatibuselik bayatîaraban bayatîbuselik bayatı baygıntı bayi bayii
  baykuş baykuşgiller bayrakaltı baysungur bayt baytar bayır bayırlaş baza bazalt bazidiyospor
  bazilika bazit bazlama bazlamaç bazofobi bazuka baç bağan bağboğan bağcık bağdaşım bağdoku
  bağkesen bağkur bağlak bağlama bağlanak bağlanım bağlaç bağlaşım bağlılaşık bağlılaşım bağrıkara
  bağı bağıldak bağılnem bağım bağın bağıntı bağırdak bağırsak bağırtlak bağırtı bağıt başak
  başakortçu başaktris başaktör başaltı başantrenör başarım başasistan başağaç başağırlık başbayan
  başbayi başbayii başdanışman başdekorcu başdenetmen başdenetçi başdizgici başdümenci başeczacı
  başefendi başeksper başeksperlik başeser başeski başfiyat başgardiyan başgarson başgedikli başgöz
  başhakem başhekim başhemşire başhostes başimam başkafiye başkahraman başkalaşım başkaldırı
  başkarakter başkatip başkemancı başkilise başkişi başkomiser başkomutan başkonakçı başkonsolos
  başkumandan başkâtip başköşe başlahana başlık başmabeyinci başmakale başmakçı başmal başmelek
  başmisafir başmuallim başmubassır başmuharrir başmuhasebeci başmurakıp başmüdür başmüezzin
  başmüfettiş başmühendis başmürettip başmüsteşar başmüzakereci başmüşavir başnokta başoda başoyuncu
  başpapaz başparmak başpehlivan başpiskopos başrahip başrejisör başsayfa baştaban baştabip
  baştankara baştankaragiller baştarda baştarde başteknisyen baştemsilci başuzman başvekalet
  başvekil başvekâlet başyapıt başyardımcı başyargıcı başyargıç başyaver başyazar başyazman başyazı
  başyemek başyukarı başyönetmen başyıldız başçavuş başörtü başöğretmen başülke başüstü başıkabak
  bebe bebecik beberuhi becayiş becelleşme beceri becerik becet bedahet bedayi beddua bedesten
  bedevi bedevî bediiyat bedik bedirik bedük begonvil begonya begonyagiller begüm behavyorizm
  beherglas behime behişt behre beis beka bekar bekaret bekarhane bekas bektaşikavuğu bektaşîkavuğu
  bekâr bekâret bekârhane bekçi belboy belce belde belek belemir belen belgegeçer belgi belgit belik
  belirlenim belirteç belirti belirtim belirtke belirtken belit belitken beliye belladon belladonna
  bellek bellem bellenim belleten belletmen bellik belsoğukluğu belâ bendegan bendegi bendegân
  bendegî bendehane bendeniz bendezade bendir benek bengisu beniadem benibeşer beniâdem benlik
  benmari benzemez benzen benzerlik benzeti benzetim benzeşim beraatızimmet berat berber berdel
  berdelacuz bere bergamot bergüzar beriberi beril berilyum berjer berkelyum berlam berlâm bermuda
  berri berrî berzah besalet beserek besi besidoku besihane beslek beslengi beslenim besmele beste
  bestekar bestekâr bestenigar bestenigâr bet beta betatron beti betik betim betoniyer betonkarar
  betonyer bevliye bevliyeci bevvap beyaban beyanat beyanname beyazcam beyazeşya beyazlık beyazperde
  beyazpeynir beyazsinek beyaztilki beygir beyhudelik beyincik beyinorağı beyiye beysbol beyyine
  beyzade beyzbol beyzi beyzî bezek bezelye bezen bezgi bezik bezirgan bezirganbaşı bezirgân
  bezirgânbaşı bezm bezzaz beçtavuğu beğence beğendi beşamel beşaret beşbıyık beşeriyet beşibirarada
  beşibirlik beşibiryerde beşik beşikörtüsü beşkardeş beşme beşon beşparmak beşpençe beştaş
  beşyüzlük biatlon biberiye biberlik biberon bibi bibliyograf bibliyografi bibliyografya bibliyoman
  bibliyomani bibliyotek biblo bicik bidayet bidon bifenil biftek bigudi bijon bijuteri bikarbonat
  bikini bilanço bilar bilardo bildirge bildiri bildirim bildirişim bilek bileklik bilezik bileği
  bileşen bileşikgiller bileşim bileşke bilgiişlem bilgiyazar bili bilimkurgu bilinemez bilisiz
  billboard bilmece bilsat bilye bilyon binamaz binbaşı bindallı bindi bindirim bingi binit
  binyaprak biodizel birahane birdirbir bireyoluş bireşim birikeç birikim birikinti biriktirim
  birincasıf birleşim birliktelik birsam birun biryan biryancı biryer bisküvi bistro bisturi
  bisülfat bisülfür bitelge biteviyelik bitey bitim bitirimhane bitkibilim bitler bitmişi bitnik
  bitter bitti bityeniği bitüm biyaprak biye biyel biyodinamik biyodizel biyoelektrik biyoelektronik
  biyoenerji biyofizik biyogaz biyogenetik biyograf biyografi biyogüvenlik biyojeografi
  biyokatalizör biyokimya biyokütle biyoloji biyomekanik biyometeoroloji biyometrik biyopsi
  biyosentez biyosfer biyoteknoloji biyotit biyoyararlanım biyoçeşitlilik biyoşimi bizlengiç bizmut
  bizon biçem biçenek biçerbağlar biçerdöver biçimbilim biçimbirim biçki biçkici bişek blastula
  blender blog blokaj bloknot blucin blum bluz blöf blöfçü boa boagiller boalar bobin bobinaj
  bobstil boca boci bocuk bocurgat boduç bohriyum bohça boks boksit boksör bold bolero boliçe bolluk
  bolometre bom bombaatar bombardon bombardıman bombe bonbon boncuk bone bonfile bonmarşe bono
  bonservis bonzai bop bopstil bora boraks boran borani borat borazan borda bordro bordür borik
  borina bornoz boruk boslu bostan bot botanik botoks bovling boyahane boyana boyar boyarmadde
  boykot boykotaj boylam boyler boyna boynuzlugiller boynuzluteke boyoz boyunduruk boza bozahane
  bozayı bozbakkal bozdoğan bozgeven bozkır bozlak bozulum bozum bozuntu bozunum bozyel bozyürük
  bozördek boğa boğada boğak boğanak boğasak boğası boğazkesen boğmaca boğum boğuntu boşaltaç
  boşaltı boşaltım boşalım braket branda branş brezil breş brifing brik briket briyantin briz
  brizbiz briç brokar broker brokoli brom bromür bronkodilatör bronş bronşit brovning broş broşür
  brunch bröve brülör brıçka buat bubi bucak budak budun budunbilim budunbilimsel bufalo buhar
  buhran buhur buhurdan buhurumeryem buji bukalemun bukalemungiller bukanak bukağı buke buket bukle
  bukran bulada bulak bulantı bulaşıkhane bulaşım buldog buldok buldozer bulgari bulgu bulgur
  bulmaca bultak buluntu bulunç buluğ bulyon bulûğ bumbar bumerang bun bunaltı bunalım bunama bungee
  burağan burbon burgacık burgata burgaç burger burgu burjuvazi burkuntu burlesk bursiyer burtlak
  buru burukluk burunduruk burunsak burunsalık buruntu burçak buse buselik buselikaşiran butafor
  butik butlan buton buyot buyruk buyrultu buyuru buzağı buzhane buzkıran buzluk buzluğan buzuki
  buzul buzulbilim buzultaş buzçözer buğdaycıl buğdaygiller buğra buğu buğur bînamaz böbür böbürtü
  böce böcek böcekbilim böcekhane böcekkapan böcekler böceksavar böcekçiller böcü böke böle bölek
  böley böleç bölme bölmeç bölü bölük bölüngü bölüntü bölüt bölüşüm börek börk börkenek börülce böğ
  böğürtlen böğürtü bücüş büfe bühtan büken büklük büklüm büküm büküntü büküç bülbül bülten büluğ
  bürgü bürokrasi bürudet büryan bürük bürüm bürümcek büst büstiyer bütan büten büve büvelek büvet
  büyücü büyükamiral büyükana büyükanne büyükbaba büyükbaş büyükhanım büyülteç büyüteç büzgen büzgü
  büzüktaş büğelek büğlü bıcı bıcıl bıcırgan bıkkıntı bıldırcın bıngıldak bırakım bırakınızcılık
  bıyık bız bızbız bızdık bızır bıçakçı bıçkı bıçkıhane bıçık bıçılgan cacık cadoloz cadı
  cadısüpürgesi cahiliye cahiliyet caize caka camadan cambazhane camekan camekân camgöz camgüzeli
  camia camız canan canavarotugiller cancağız candaş canfeza cangıl canip cankurtaran canlandırım
  cansiperane cantiyane car cariye cart carta casino casting casus catering cayırtı caz cazgır
  cazibe cazsever cazırtı cağ cebe cebeci cebel cebeli cebellezi cebire cebrinefis cebrinefs cebriye
  cedre cefa cehalet cehennem cehre cehri ceht ceket celadet celbe celep celpname celse celâdet
  cemaatimüslimin cemadat cemaziyelevvel cemaziyülahır cemaziyülâhır cembiye cemiyet cemre cenah
  cenap cendere cengel cenin ceninisakıt center cenup cephane cepken cerbeze cereme ceren cereyan
  cerh ceride ceriha cerime cerrah cesamet cetvel cevahir cevaz cevelan cevher cevizgiller
  cevvaliyet cezbe cezerye cezire cezve change charter chat cibilliyet cibin cibinlik cibre cicianne
  cicibaba cicik cicim cidar ciddiyet cif cihangir cihannüma cihar ciharıdü ciharıse cihet ciklet
  cila cilasun cilban cildiye cilve cim cima cimcik cimcime cimnastik cin cinas cinnet cinsaçı
  cinsilatif cip cips ciranta ciro civa civciv civeleklik cizik cizye ciğer ciğerdeldi ciğerpare
  cokey conta cop corum coşku coşuntu cudam cukka cumba cumbalak cumburtu cumhur cunda cunta cup
  curcuna curnata curuf cuzur cuşiş cuşuhuruş cübbe cücük cühela cühelâ cülus cülusiye cülûs
  cülûsiye cümbüş cümudiye cünha cünun cüppe cüret cüruf cüsse cüz cüzam cüzdan cüzzam cıcık cıda
  cıdağı cımbar cımbız cıncık cıngıl cırboğa cırcır cırdaval cırlayık cırmık cırnak cırnık cırt
  cırıltı cıva cıvadra cıvata cıvıltı cıyırtı cız cızgara cızlam cızık cızıltı cızırtı dada dadist
  dadı dahiliye daktilo daktilograf daktilografi daktiloluk daktiloskopi daktilotekni dalak dalalet
  dalan dalavere dalbastı daldız dalevere dalfes dalfidan dalgakıran dalgaölçer dalgı dalgır dalgıç
  dalkurutan dalkıran daltonizm daluyku dalyan dalyasan dalınç dalız dam dama damacana damak damasko
  damlalık damlataş damper damping damıtım dana danaburnu dane dang dangalak dangıl dansimetre
  dansör dansöz dantel dantela danışık dara daraban daraltı darboğaz darbuka darbımesel dardağan
  dargelirli darlık darmadağınıklık darmadumanlık darmstadtiyum darphane dart daru darvincilik
  darülaceze darülbedayi darüleytam darülfünun darülmuallimin darüşşifa darı darıdünya darıfülfül
  darılmaca dasit dasitani dasitanî dasnik data datif dav davar davetiye davetname davlumbaz
  davranım davul davya dayama dayanak dayangaç dayantı dayanç dayanık dayanım daye dayımlar dayınlar
  dayıoğlu dayızade daüssıla dağar dağarcık dağcı dağdağa daği dağlağı dağlıç dağoluş dağılım
  dağıntı debbağ debbe debboy debdebe debi debimetre debriyaj dedektif dedektör dedemler dedenler
  dedikodu dedüksiyon def defans defibratör defibrilatör defile define deflasyon deflatör defne
  defnegiller defo deformasyon defroster defterdar defterhane defterihakani defterikebir degaj
  degajman degişim deha dehalet dehdeh dehliz deizm dejavu dejenerasyon dekadan dekagram dekalitre
  dekametre dekan dekar dekaster dekatlon dekatloncu deklanşör deklarasyon dekoder dekolonizasyon
  dekompoze dekont dekor dekorasyon dekoratör dekovil dekstrin dekstroz delalet delecek delegasyon
  delege delegelik delete delgeç delgi delgiç delibaş delibozuk delibozukluk delidolu deliduman
  delikliler delk delta dem demagogluk demagoji deme demeç demirhane demirkapan demiryolcu demiurgos
  demlik demo demograf demografi demokratizasyon demonoloji demonstrasyon demoralizasyon denaet
  denden dendrokronoloji denek denence denetmen deney dengelem dengeşik denim denizaltı
  denizaltısavar denizayısı denizbilim denizel denizhıyarları denizlaleleri denizyıldızları
  denizısırganları denizşakayıkları denklem denklik densimetre deodorant deontoloji depar departman
  depasman depo depolitizasyon depozit depozito deprembilim depremyazar depremzede depremçizer
  depremölçer depresan depresif depresyon dereke dereotu dergah dergâh derhatır derinlik
  derinlikölçer derinti derisidikenliler derivasyon derişim derk derkenar derlem derlitoplu derman
  dermatit dermatoloji derogasyon derpiş derrace dersane dersbaşı dershane dersiam deruhte derun
  dervişlik derya derz desen desibel desigram desikatör desilitre desimal desimetre desinatör
  desinatörlük desise desister despotizm destan destar deste destinasyon destroyer desülfürasyon
  desülfürizasyon detant detektif detektör deterjan determinant determinasyon deterministik
  determinizm deteryum detoks deva devaimisk devalüasyon deve develik developman deveran deveranıdem
  deviasyon devim devingi devinim devlethane devoniyen devran devremülk devrialem devridaim
  devrihindi devrikebir devrirevan devrisaadet devriye devriâlem devşirim deyim deyişbilim
  dezavantaj dezenfeksiyon dezenflasyon dezenformasyon değerbilmez değerlendirim değeç değim değini
  değinti değirmen değişinim değişke değiştirge değiştirgeç değiştiri değiştirim değiştokuş değnek
  değnekçi deşarj diapozitif diaspora diba dibace dibek didar dide dideban didinti didişim didon
  didona dielektrik difana difenbahya diferansiyel difraksiyon difteri diftong difüzyon dikeç
  dikilitaş dikim dikimhane dikit dikiz dikiş dikkuyruk diklik dikme dikmen dikse diksiyon dikta
  diktafon dikte dilatasyon dilatometre dilaver dilber dilbilgisel dilbilim dilbilimsel dildaş dilem
  dilemma dilenci dilim dilinim dillidüdük dilmaç dilüviyum dimağ dimmer dimnit dimyat dinamizm
  dinamo dinamometre dinar dinazor dinci dindaş dinek dineri dingi diniş dinlence dinleti dinozor
  dinozorlar dioksin dipdam dipfriz diplarya diploit diploma diplomasi diplomat dipnot dipyazı
  dipçik dirayet direktif direnim direnç dirençölçer direy dirgen dirhem dirik dirim diriğ dirlik
  dirsek disimilasyon disk disket diskjokey disko diskografi diskotek diskur diskçalar disleksi
  disleksik dispanser dispepsi dispeç disponibilite disprosyum distile distiribütör distribütör
  distrofi disülfür diva dival divanhane divani divançe divertikül divik divit divitin divlek diya
  diyabaz diyabet diyabetoloji diyafon diyafram diyagnostik diyagram diyagramatik diyaklaz diyakoz
  diyakroni diyalaj diyalekt diyalektik diyalektoloji diyalel diyaliz diyapazon diyapozitif
  diyapozon diyar diyarıgurbet diyaspora diyastaz diyastol diyastolik diyatome diyelek diyetetik
  diyetisyen diyoptri diyorit dizanteri dizayn dizdar dize dizek dizel dizelge dizem dizey dizeç
  dizge dizgi dizgin dizilim dizim dizin dizlik dizmen dizyem dizüstü dişeği dişilik dişillik
  dişindirik dişlik dna do dogma dogmatizm dok doktora doktrin doktriner dokubilim dokumahane
  dokunak dokunaç dokunca dokunmabana dokunum dokurcuk dokurcun dokuztaş doküman dokümantasyon dolak
  dolambaç dolamık dolantı dolanım dolap dolarizasyon dolaykutupsal dolaz dolaşım dolgu dolmabiber
  dolmakalem dolmen dolomi dolomit dolum dolunay domalan dombay domdom domino dominyon domur
  domuzgiller domuzluk domuztırnağı donam donanım donatı donatım donduraç dondurma dondurum done
  donjuan donkişotluk donra donukluk donör doping dorse doruk dorum dosa doygu doyum doyumevi doz
  dozaj dozer doçent doğa doğaç doğram doğrama doğrudaş doğrultman doğrultmaç doğrulum doğubilim
  doğumhane doğuranlar doğurgu dragoman dragon drahmi drahoma draje dram drama dramatizasyon
  dramaturg dramaturgi dramaturgluk dramaturji dren drenaj dretnot drezin dripling drosera
  droseragiller duahan dualist dualizm duayen duba dubar dubara dublaj dublör dublörlük dubniyum
  dudak dudu duetto duhuliye duka dulavratotu dulda dulluk duluk dumağı dumdum dumur dungul duraç
  durgu dut dutgiller dutluk duvak duyarga duyargalılar duygudaş duygulanım duyu duyultu duyum
  duyumölçer duyunç duyurum duş duşak dâhiliye döküman dökümhane döl dölüt dömivole dönbaba dönemeç
  dönence döney döneç dönge döngel döngü dönü dönüt dönüştürüm döpiyes dördül dördün dörtayak
  dörtayaklı dörtcihar dörtkenar dörtnal döteryum döveç dövizzede döş döşek döşem döşeme dü düalizm
  dübel dübeş düden düello düet düetto dügah dügâh dük dükkan dükkân düklük düldül dülger dülgerlik
  dümbük dümdar dümen dünit dünyaevi dünyalık dünür düo düopol dürbün dürme dürmece dürtü dürü dürüm
  düse düstur düve düvel düvelek düven düver düvesime düyek düyun düzbağırsak düzelti düzeltim
  düzeltmen düzem düzence düzenek düzengeç düzenleşim düzenteker düzeç düzgeçiş düzgü düziko düzine
  düzlemküre düzlük düzyazı düğme düğmük düğü düğüm düğüncübaşı düğürcük düşes düşeş düşgelim
  düşkurucu düşkü düşlem düşüm düşümdeşlik düşünceleme düşündeş düşüngü düşünüm düşünür düşürüm
  dılak dımışki dıramudana dırdır dırıltı dızdık dızdız dığan dığdık dışalım dışarlık dışarılık
  dışarısı dışavurum dışavurumcu dışderi dışgöç dışilişki dışkulak dışkı dışkısever dışmerkez
  dışpolitika dışsatım dışsatımcı dışters dışyüz dışık dışılık ebabil ebced ebe ebebulgur ebebulguru
  ebediyet ebegümeci ebegümecigiller ebekuşağı ebemkuşağı ebeveyn ebonit ebülyoskop ece ecel ecinni
  ecrimisil ecza eczane eda edat ede edebikelam edep eder edevat edi edik edilgi edim edimbilim
  edinim edinsel edinti edinç edip edisyon editör edvar efe efekt efektif efelek efelik efendibaba
  efkar efkarıumumiye efkâr efkârıumumiye efor efriz efsun egale ego egoizm egosantrizm egotizm
  egsersiz egzama egzantrik egzema egzersiz egzistansiyalizm egzogami egzomorfizm egzos egzotizm
  egzoz ehemmiyet ehlidil ehlihibre ehlisalip ehlivukuf ehliyet ehliyetname ehram ehveniyet
  ehvenişer ejder ejderha ejektör ekabir ekalliyet ekber ekecek ekenek ekeylem ekfiil ekin ekinoks
  ekinti ekipman eklektizm eklem eklembacaklı eklembacaklılar eklemliler eklemsizler eklenik eklenti
  eklentiler ekler eklesil eko ekolali ekoloji ekolojist ekonometri ekonomist ekonomizm ekopraksi
  ekosistem ekoturizm ekselans ekselâns eksen eksenel ekser ekseriyet eksibe eksilti eksin
  ekskavatör eksper eksperimantalizm ekspertiz ekspoze ekspozisyon ekspresyonizm ekstrafor
  ekstrasistol ekstre eksüre ektoderm ekvator ekvatoral ekâbir eködeme ekü eküri ekşikulak ekşimik
  elalem elastikiyet elde eldiven eleji elek eleklik elektrifikasyon elektro elektroansefalografi
  elektroansefalogram elektrobiyoloji elektrodinamometre elektrodiyaliz elektroensefalogram
  elektrofil elektrofon elektroforetik elektrogitar elektrokardiyograf elektrokardiyografi
  elektrokardiyografik elektrokardiyogram elektrokimya elektrokinetik elektrolit elektrolitik
  elektroliz elektromanyetizm elektromanyetizma elektromekanik elektrometalürji elektrometre
  elektromobil elektromotor elektromıknatıs elektron elektrooptik elektroradyoloji elektrosaz
  elektroskop element elemge elense elenti elezerlik eleğimsağma eleştirim eleştirmen elibelinde
  eliböğründe elifba elik eliminasyon elindelik elinden elips elitist elitizm elişi elkitapı elkızı
  ellik elmabaş elmacık elmalık elmasiye elmek elmen elti eltieltiyeküstü eltimler eltinler elçek
  elçi elçim elöpen emare emarecik emaret emay emboli embriyo embriyoloji embriyon embriyonik emcek
  emcik emektaş emel emen emevi emeç emik emilim emirber emirname emisyon emlakçı emlik emme
  emmebasma emmeç emmi empati empedans emperyalizm empresyonizm emprezaryo emprovizasyon emraz
  emrivaki emtia emzik emülsiyon enam enaniyet enberi enbiya encam encümen endam endaze enderun
  endoderm endogami endokrin endokrinoloji endoktrinasyon endorfin endoskopi endotoksin endüksiyon
  endüktans endüstri endüstriyalizm enfarktüs enfeksiyon enfekte enfiye enflamasyon enflasyonist
  enflüanza enformasyon enformatik enfraruj enfrastrüktür enfüsi engebe engebelik engerek
  engerekgiller enginar engizisyon enik enir eniyi enişte eniştemler eniştenler enjeksiyon enjektör
  enkaz enlem ensar ense ensefalopati enser ensest enstrüman enstrümantalizm enstrümantasyon ensülin
  entari entegral entegrasyon entelekt entelektüalizm entelekya entelijansiya enterfon
  enternasyonalizm entimem entomoloji entomolojist entrika entropi enva envai envanter envestisman
  enzim enöte eosen epe eper epidemi epidemiyoloji epiderm epidermal epidermis epifit epigastrik
  epigenez epigrafi epigram epikerem epilasyon epilepsi epinefrin episantır epistemik epistemoloji
  epitel epitelyal epitelyum epizot epoksi epope eprime epsilon eradikasyon erat erbain erbap erbaş
  erbin erbiyum erek erekbilim ereksiyon erektil erg erganun ergene ergenlik ergilik ergime ergodik
  ergonomi erguvan erguvangiller erik erika eriklik erillik erim erinç eristik eritrosit eriyik
  erişte erk erkanıharbiyeiumumiye erke erkeklik erkete erkeç erkil erkân erkânıharbiyeiumumiye
  ermin eroin eroinman erojen eros erosal erotizm erozyon erselik erte erteletim ertem ervah esame
  esami esans esaret esatir esbabımucibe esbap esef eseme esenlik eshab esham esik esim esin
  esinlenim esinti esire eskalasyon eskatologya eskicil eskiz eskiçağ eskort eskrim eslaf esma
  esmayıhüsna esmayışerife espadril espas esperi espresso espri esrarkeş esre estamp estampaj ester
  estet estetisyen estetizm estomp esvap etajer etalon etamin eten etene eteneliler etenesizler eter
  etibba etiket etil etilen etimoloji etioloji etiyoloji etken etkilenim etkileşim etlik etmen
  etnisite etnograf etnografya etnoloji etnosantrik etnoğrafya etokrasi etoloji ettoprak etyaran
  etyemez etçiller etüd etüv etıbba eurobond evanjelik evanjelizm evcara evcilik evdemonizm evdeş
  evecen evham evin evirtim eviye evkaf evla evladiyelik evladüıyal evlek evliya evlâ evlâdiyelik
  evlâdüıyal evolüsyon evre evrenbilim evrim evrişim evropiyum evsaf evsin evveliyat evye eyalet
  eyer eytam eytişim eyvallah eyvan eyyam eza ezan ezani ezanî ezber ezel ezgi ezgiç ezim ezimevi
  ezinti ezinç eziyet ezofori eğe eğilim eğim eğimölçer eğinti eğirmen eğitbilim eğitimbilim eğitmen
  eğiç eğlek eğlendiri eğleni eğlenti eğmeç eğrelti eğretileme eğrez eğrilce eğsi eşanlam eşantiyon
  eşbaşkan eşbiçim eşek eşekbaşı eşelek eşelmobil eşey eşgal eşgüder eşgüdüm eşhas eşik eşkiya
  eşkıya eşlek eşlem eşofman eşraf eşses eşzaman fa fabl fabrikatör facia factoring fagosit
  fagositoz fagot fahişe fahrenhayt fahri fahriye fahrî fahte faikıyet fak fakfon fakih fakirhane
  fakirizm fakr faks faksimile faktitif faktoring faktör faktöryel fakül fal falaka falanj falanjist
  falez fallus falname falso falya falyanos falçata falçete familya fan fanatizm fanfar fanfin
  fangri fanila fanilâ fanta fantasma fantazi fantaziye fantazya fanti fantom fanus fanya fanyol far
  faraziyat faraziye faraş farba farbala fare faredişi farenjit farika faril fariza farma
  farmakodinami farmakodinamik farmakognozi farmakoloji farmakope farmakoterapi farmasötik fars farz
  faseta fasikül fasile faska fason fasone fast fastfood fasulye fasulyegiller fasülye fasıla
  fatalist fatalite fatalizm fatiha fauna fava fay fayans fayton faz fazilet faça façeta façuna
  fağfuri fağfurî faş faşing faşist faşizm fe fecrikazip fecrikâzip fecrisadık fedai fedaî
  federalist federalizm feding fehamet fehametlu fehametlû fehim fehva fekül fel felah felaketzede
  feldmareşal feldspat felek felekiyat felfelek feliks fellah fellâh felsefe felâh felâket
  felâketzede feminist feminizm fenafillah fenafillâh fener fenik fenilalanin fenoloji fenomen
  fenomenizm fenomenoloji fenotip feodalite feodalizm fer ferace ferahfeza ferahi ferahnakaşiran
  ferahnüma ferahî ferak feraset ferağ ferda ferde ferdiyet ferhane feribot ferik ferişte ferma
  ferman fermantasyon fermene ferment fermiyum fermuar fernez fersah ferz fes fesleğen fetha
  fetihname fetiş fetişist fetişizm fetret fetva fetvahane fetüs feveran fevk fevkani fevkanî fevri
  fevrî fevt fevvare feyezan feylesof feyz feza fezleke feşmekân fi fiber fiberglas fiberoptik
  fibrin fibrinojen fibromiyalji fibroz fidan fide fideizm fidye fidyeinecat fifre figan figür
  figüran figürasyon fihrist fiil fiiliyat fikirdeş fikrisabit fikriyat fikstür fiktif fil filaman
  filanca filantrop filar filariz filarmoni filarmonik filatelik filbahar filbahri file filenk filet
  fileto filgiller filigran filika filipin filiskin filiz filizkıran filo filojenez filojeni
  filoksera filoloji filotilla filotillâ filoz filozof filozofi filtrasyon filtre filum filâman
  filân filânca filântrop filâriz filârmoni filârmonik finalizm finansör fincan finiş fino firar
  firari firarî firavun firez firik firkateyn firkete firuze fisebilillah fisebilillâh fiskos fistan
  fistül fisyon fit fitil fitin fitness fitopatoloji fitre fiyaka fiyasko fiyonk fizibil fizibilite
  fizikokimya fizikoterapist fizikî fizikötesi fizyoloji fizyolojist fizyon fizyonomi fizyoterapi
  fizyoterapist fiğ fiş fişe fişek fişekhane fişka fişne flama flamangiller flamanlar flamenko
  flamingo flandra flanel flarmoni flaster flavta flaş flaşör flebit flegmon flit flok flor flora
  floresan floresans flori florin floroskopi florya florür flotilla floş flu flurcun flurya flâma
  flâmangiller flâmingo flândra flânel flâvta flâş flâşör flöre flört flûrcun flûrya flüor flüoresan
  flüoresans flüorin flüorit flüorür flüorışı flüorışıl flüt fob fobi fobik fodla fodra fok
  fokgiller fokurtu fokus fol folik folikül folk folyo fondan fondöten fonem fonemik fonksiyon
  fonksiyonalizm fonograf fonografi fonogram fonolit fonoloji fonotelgraf font food forint forklift
  form formaldehit formalite formalizm formasyon format formatör formen formik formika formula
  formül formülasyon formüler foroz fors forsa forseps forsmajör fortepiyano forum forza foseptik
  fosfat fosfor fosforik fosforışı fosgen fosil fosseptik fosurtu fota fotoakım fotoelektrik
  fotoelektron fotofiniş fotoiletken fotokimya fotokinezi fotokopi fotolitografi fotometre fotometri
  fotomodel fotomontaj fotomorfoz fotoroman fotosel fotosentez fotosfer fotoskop fototaksi
  fototaktizm fototerapi fototropizm fotovoltaik fotoğrafhane fotoşimi foya foşa fragman frak
  fraksiyon fraksiyonel fraktal frambuaz francala fransiyum frekans fren frengi frenoloji frer fresk
  freudcu freze frezya fribo fribord frigo frijider frijidite frikik friksiyon frisa fritöz friz
  frizbi frişka fruktoz früktoz fuaye fuel fujer fukusgiller fular fule fulya fulâr funda
  fundagiller fundalar fundamentalizm funya furgon furt furya fut futa futbolsever fuzuli fuzulî fön
  föy fücur füg fülfül fülus fülûs fülüs füniküler fünye füru füsun fütuhat fütur fütürizm
  fütüroloji füzeatar füzen füzesavar füzyometre füzyon fıkdan fıkırtı fındıki fındıkkıran fındıkî
  fırfır fırka fırkata fırkateyn fırça fısfıs fıskiye fıskıye fıstıkî fısıltı fısırtı fıtrat fıtri
  fıtriye fıtrî fıtık fışkı fışkın fışkırdak fışkırtı fışkırık fışıltı fışırtı gabari gabavet gabin
  gabro gabya gabyar gaco gacırtı gadolinyum gaf gaflet gag gaga gagaburun gaile gaita gak gal gala
  galaksi galaktik galalit galat galatımeşhur gale galebe galenit galeri galeta galeyan gali
  galibarda galon galoş galsame galvaniz galvanizm galvano galvanokoter galvanometre galvanoplasti
  galvanoplâsti galvanoskop galyot galyum galâksi gam gama gamaglobülin gamba gambot gamma gamsele
  gamze gang gangliyon gangster ganimet gapar gar garabet garaip garaj garami garamî garaz garbi
  garbî gard gardenparti gardenya gardiyan gardrob gardrop gardıfren gardırop garez gargar gargara
  garibe gark garnitür garnizon garoz garpkari garpkârî garson garsoniyer gaseyan gasilhane gastrit
  gastroenteroloji gastroentroloji gastronom gastronomi gastroskop gastroskopi gastrula gastrulâ
  gasıp gato gaus gauss gavot gayakol gaybubet gayda gaye gayger gayriahlaki gayriahlâkî gayriakli
  gayriaklî gayriciddi gayriciddî gayriihtiyari gayriihtiyarî gayriilmi gayriilmî gayriinsani
  gayriinsanî gayriiradi gayriiradî gayrikafi gayrikanuni gayrikanunî gayrikâfi gayrikıyasi
  gayrikıyasî gayrilayık gayrilâyık gayrimahsus gayrimalum gayrimalûm gayrimezru gayrimuhtemel
  gayrimutabık gayrimünasip gayrimüsavi gayrimüslim gayrimüsmir gayrimütecanis gayrinakdi
  gayrinizami gayrinizamî gayrisıhhi gayrisıhhî gayritabii gayritabiî gayrivaki gayrivazıh
  gayrişahsi gayrişahsî gayrişuuri gayrişuurî gayrımenkul gayya gayz gayzer gayzerit gaza gazap
  gazeki gazel gazelhan gazeliyat gazhane gazino gazoil gazojen gazolin gazometre gazometri gazoyl
  gazoz gazup gazve gazölçer gazışı gebre gececi gecekondu gecesefası gecesefasıgiller gecikim
  geciktirim gedik gehgeh gelberi gele gelecekbilim gelembe geleni gelgel gelgit gelin gelinboğan
  gelincik gelincikgiller gelinkuşağı geliştirim gelmiç gem genelev genelge genitif genişlik
  genleşmeölçer genlik genom genotip gensoru geometri gerdan gerdaniye gerdaniyebuselik gerdanlık
  gerdek gerdel gereksinim gerektirim gerelti geren gereç gergedan gergedangiller gergef gergi
  geriatri geribesleme geribildirim gerilimölçer gerilla gerillâ gerisayım geriyatrik geriz
  germanyum germen germi gerontoloji gerundium gerçekleştirim gerçel gestapo getiri getirim getr
  getto geven gevher geviş gevişgetirenler gey geyik geyikgiller geyşa gezegen gezinti geçek geçenek
  geçgeç geçim geçinim geçiri geçirim geçişim geğirti geğrek gideğen gidimli gidişat gidişgeliş
  gidon gigahertz gilaburu gilâburu ginseng giray girdap girdi giriftzen girim girinti girizgah
  girizgâh girişimölçer gitar gitarist giyecek giyimevi giyit giyotin giysi giz gizem gizilgüç gişe
  gladyatör glase glasyoloji glayöl gliding glikojen glikoprotein glikoz glikozüri glisemik gliserin
  globulin globülin glokom glokoni gluten glâdyatör glâse glâsyoloji glâyöl glüten gnays gocuk
  gofret golfstrim gomalak gonca gondol goril gotik goygoycu goşist goşizm graben grado gradyan
  grafik grafiker grafit grafiti grafoloji grafometre gramaj gramağırlık gramer gramkuvvet gramofon
  gramsantimetre grandi grandüşes granit granül granülasyon granülin granülit gravite gravyer gravür
  grayder grekoromen gren grena gres grev greyder greyfurt gribal gril gripal grizu grizumetre
  grizuölçer gros grosa groston grotesk guaj guano guarani guard guatr guava guaş gudde gufran guguk
  gugukgiller gulaş gulden gulet gulgule gulyabani gulyabanî gulâş gurbet gurbetzede gurk gurme guru
  gurultu gurup gusto gusülhane gut guvaş guvernör guşa göbel göbelek göbelez göce göcen göden
  gökada gökbilim gökbilimci gökdelen gökevi gökkandil gökkubbe gökkuzgun gökkuzgungiller
  gökkuzgunlar gökkuzgunumsular gökküre göknar göksoğan göktırmalayan gölek gölet gömlekliler gömü
  gömüldürük gömültü gömüt gön gönderge gönderi gönderim gönenç gönye gönüldaş gönüldeş gördek
  görecilik görel görelik görenek görevdaş görgü görgül görk görkem görü görücü görüm görümce
  görümcemler görümcenler görümlük görünge görüngü görünüş göstergebilim göstergeç gösterim gösteriş
  göt götürüm gövde gövek gövem göveri göverti gözaydın gözbağcı gözbilim gözcü gözdağı gözdemiri
  gözene gözenek gözer gözetim gözetmen gözevi gözgü gözlem gözleme gözlemevi gözleği gözlük göçelge
  göçü göçük göçüm göğerti gübre gübür güdek güderihane güdü güdüm güdümbilim güfte güherçile
  gülabdan gülbahar gülbank gülbeşeker güldeste güldürü güleryüz gülfidan gülgiller gülhatmi
  gülibrişim gülistan güllabi güllaç gülle güllâbi güllâç gülmece gülücük gülük gülüt gülşen güm
  gümbürtü güme gümele gümeç gümül gümüşgöz gümüşi gümüşservi gümüşçün gümüşî günaşık günberi günce
  güncek gündaş gündoğusu gündöndü gündüzsefası günebakan güneç güneğik günindi günsüler günâşık
  günöte günü günısı gürgengiller gürlek güruh gürz gütaperka güve güvenirlik güvenoyu güvenç
  güvercin güvercingiller güvercinler güverte güvey güveyi güveç güz güzaf güzelavratotu güzelduyu
  güzelleme güzergah güzergâh güzey güzlek güğüm gıcırtı gıdı gıdık gıdım gıgı gık gıllügiş gıllıgış
  gına gıpta gırgır gırnata gırt gırtlak gıyap gıybet gıygıy hab habanera habaset habbe haberalma
  habip habitat habitus hacamat hacet hacker hacıağa hacılarkuşağı hacıyatmaz hadde haddehane
  haddikifaye hademe hademeihayrat hadis hadisat hadise hadım haf hafakan hafiye hafniyum hafriyat
  haftaym hafıza hafızıkütüp haham hahambaşı hahamhane hahha hahhah hahniyum hail haile haje
  hakbilir hakiki hakikî hakimiyet hakimiyetimilliye hakkaniyet hakkıhuzur hakkıhıyar hakkımüktesep
  hakkısükut hakkısükût hakuran hakçası halamlar halanlar halaoğlu halas halaskar halaskâr halat
  halavet halay halayık halaza halazade hale halef halel haletinez haletiruhiye halfa halhal halife
  halihazır halile halita haliç halkalılar halkavi halkavî halkbilim halkevi halkiyat halkoyu hallaç
  hallihamur halojen halt halter halvet halvethane halâs halâskâr halâvet halükar halükarda
  halüsinasyon hamail hamak hamal hamalbaşı hamaliye hamam hamaset hamasi hamasî hamburger hamdüsena
  hamilikart haminne hamiyet hamiş hamlaç hammadde hamse hamsi hamsigiller hamsin hamster hamule
  hamurkar hamurkâr hamız hanay hande hane hanende hangar hanidir hanigiller hanuman hançer hançere
  hanüman hanımefendi hanımeligiller hanımnine hap hapaz hapisane hapishane haploloji hapşu hapşırık
  har hara harabat harabati harabatî harabe harabiyet harakiri harami haramzade haranı harar hararet
  haraza haraç haraşo harbe harbiye harcırah hardal hardaliye hare hareke hareki harekât harekî
  harem harfitarif harharyas harharyasgiller hariciye harikulade harikulâde harim harir harlak
  harman harmani harmaniye harmoni harmonik harmonizasyon harmonyum harnup hars harta harttadak
  hartuç harçlık harıltı harım hasbetenlillah hasbetenlillâh hasbi hasbihal hasbihâl hasbî haseki
  hasenat hasep hasiyet haslet haspa hassa hassasiyet hasse hassiyum hastabakıcı hastahane hastel
  hasıla hasılat hasılı hasılıkelam hasıraltı hatmi hattat hattıhareket hatve hatıl hatır hatırat
  havacıva havadis havai havaiyat havaküre havalename havali havan havari havarî havas havaî havhav
  havlu havlıcan havra havsala havuç havya havyar havza haya hayalat hayalbaz hayalet hayalhane
  hayalifener hayatiyet haybe haydari haydarî hayhuy haykırtı haykırı haymana hayrat hayrülhalef
  haysiyet hayvanat hayvanbilim hayvancağız hayvani hayvaniyet hayvanî hayâ hayın hayırdua hazan
  hazar hazari hazarî hazinedar hazire hazne haznedarlık hazretleri hazzetme hazın hazırgiyim
  hazırun haç haşarat haşare haşefe haşerat haşere haşhaş haşhaşhane haşiye haşiş haşlamlılar haşmet
  haşmetlu haşmetlû haşviyat haşyet haşıl haşırtı heba hebenneka heccav hece hecin heder hedik
  hedonizm hegemonya hekimbaşı hektar hektogram hektolitre hektometre hela helalzade helecan helezon
  helezoni helezonî helik helikon helis helisel helke hellim helme helmintoloji helva helvahane
  helyodor helyograf helyoterapi helyum helâ helâlzade hemati hematit hematoloji hemodiyaliz
  hemofili hemoglobin hempa hemze hemşehri hemşeri hemşirezade hendek hendese hendesi hendesî hengam
  hengame hengâm hengâme hentbol hepatit hepatoloji hercai hercaimenekşe hercaî herek herif herik
  herk herkül hertz heryer herze hesabi hesabî heteroseksizm heterotrofi hevenk heves heyamola heybe
  heybet heyelan heyelân heyhey heykel heykeltraş heykeltıraş heyula heyulâ hezaran hezaren hezel
  hezeyan hezimet hezliyat hicap hicaz hicazkar hicazkâr hicran hicret hicviye hidayet hiddet hidiv
  hidra hidralar hidrat hidrobiyoloji hidroelektrik hidrofilik hidrofobi hidrofobik hidrofobisite
  hidrofor hidrograf hidrografi hidrografik hidrojen hidrojeoloji hidrokarbon hidrokarbonat
  hidrokarbür hidroklorik hidroklorür hidroksil hidroliz hidroloji hidrometre hidroplan hidroplân
  hidrosefali hidrosfer hidrosiyanik hidroskopi hidroterapi hidrotermal hidrür higrometre higroskop
  higrostat higrotropizm hijyen hikem hikmetihuda hikâye hilaf hilafet hile hileişeriye hilozoizm
  hilye hilâf hilâfet himaye himen himmet hin hindiba hindibağ hindigiller hinterland hiperaktivite
  hiperenflasyon hipergeometrik hiperlink hipermarket hipertansiyon hipertrofi hiperuzay hipnoterapi
  hipnotizma hipnoz hipoalerjik hipoderm hipodermik hipodrom hipofiz hipoglisemi hipokampus
  hipokondriyak hipokratik hipopotam hipopotamgiller hiposantır hipostaz hipotalamus hipotansiyon
  hipotenüs hipotermi hipotez hipotiroidizm hippi hisar hisarbuselik hissedar hisseişayia
  hissikablelvuku hissiselim hissiyat histamin histerektomi histerezis histeri histogram histoloji
  histopatolojik hit hitabe hitam hitan hiyerarşi hiyeroglif hiza hizmetkar hizmetkâr hizmetçi
  hiçbirşey hiçkimse hobi hocaefendi hodan hodangiller hodri hokey hokka holigan holmiyum holografik
  hologram holosen holotüritler homeopati homo homofobi homofobik homoseksüel homoteti homurtu hona
  hoparlör hora horanta horasan horasani horasanî horhor hormon horon horoz horozbina
  horozbinagiller horozibiğigiller horozkarası horst hortum hortumlular horultu hostel hostes hotoz
  hoyuk hozan hoşaf hoşbeş hoşhoş hoşkuran hristiyan hristiyanlık hububat hukşat hulasa hulasaten
  hulus hulya hulâsa hulâsaten hulûs humar humbara humbarahane humma humor humus hun huni hunnak hur
  hurafe huri hurma hurufat huruç husuf husumet hususi hususiyet hususî husye hutbe huy huğ huş huşu
  huşunet huşur hâdis hâdisat hâdise hâkimiyet hâkimiyetimilliye hâlet hâletinez hâlihazır hâlükârda
  hâsıl hâsıla hâsılat hâsılı hâsılıkelâm hödük hökelek höl höllük höpürtü hörgüç höyük höşmerim
  hüccet hücrebilim hücumbot hükmi hükmî hükumet hükûmet hükümdar hülle hümanizm hümanizma hüner
  hüngürtü hünkar hünkarbeğendi hünkâr hünkârbeğendi hünnap hünnapgiller hürle hürmet hüryemez
  hüseyni hüseyniaşiran hüseynî hüseynîaşiran hüsnükuruntu hüsnüniyet hüsnütelakki hüsnütelâkki
  hüsnüteveccüh hüsnüyusuf hüsran hüt hüvelbaki hüviyet hüzme hüzzam hıdiv hıdrellez hıfz
  hıfzıssıhha hıfız hık hıltan hıltar hım hımış hır hırdavat hırgür hırka hırpani hırpanî hırs
  hırsızlama hırıltı hısım hıyaban hıyanet hıyarağa hıyarcıl hıyarşembe hızar hızölçer hıçkırık
  hışıltı hışırtı iadeiitibar iane iare iaşe ibadetgah ibadetgâh ibadethane ibadullah ibare ibate
  ibda ibdai ibdaî ibibik ibik ibis iblağ iblis iblâğ ibra ibraname ibraz ibre ibreten ibretialem
  ibretiâlem ibrik ibriktar icabet icap icar icaz icazet icazetname icbar icraat idadi idadî idame
  idarehane idareimaslahat idarî iddihar ide idea idealizm idefiks ideografi ideogram ideoloji idil
  idiopati idman idrar ifa iffet ifham iflah iflâh iflâs ifna ifrat ifraz ifrazat ifrağ ifrit ifta
  iftariye iftihar ifşa ifşaat iglo iguana iguanagiller iham ihata ihbariye ihbarname ihdas ihlas
  ihlâs ihrakiye ihram ihraz ihsas ihtar ihtarname ihtida ihtikar ihtikâr ihtilaf ihtilam ihtilas
  ihtilat ihtilaç ihtilâf ihtilâm ihtilâs ihtilât ihtilâç ihtimam ihtira ihtiram ihtiras ihtiraz
  ihtisar ihtisas ihtiva ihtiyari ihtiyarî ihtiyat ihtiyati ihtiyatî ihtizaz ihtişam ihvan ihya
  ihzar ihzari ihzarî ika ikametgah ikametgâh ikaz ikdam ikebana ikibir ikibuçukluk ikicil ikidilli
  ikilem ikircik ikircilik ikircim ikitek ikitelli iklimbilim iklimbilimci ikon ikona ikonik
  ikonografi ikrah ikrar ikraz iks iksir iktibas iktifa iktiran iktisadiyat iktisap iktiza ilah
  ilahe ilahi ilahiyat ilam ilanıaşk ilarya ilbay ilca ilenç ileti iletim iletki ilga ilgeç ilinek
  ilinge ilinti ilistir ilişken ilkah ilke ilkgüz ilkkanun ilksezi ilkteşrin ilkyardım ilkyaz ilkçağ
  ilköğrenim illiyet illüstrasyon illüzyon illüzyonist illüzyonizm ilmek ilmiahlak ilmik ilmiye
  ilmuhaber ilmühaber iltibas iltica iltifat iltihabi iltihabî iltihap iltimas iltisaki iltisakî
  iltizam iltizami iltizamî ilzam ilâh ilâhe ilâhiyat ilâhî ilâm ilân ilânihaye ilânıaşk ilâve ilâç
  ilçebay im ima imaj imajinasyon imalathane imale imalât imalâthane imambayıldı imame imamet
  imaniye imaret imarethane imbat imbik imece imek imge imgelem imik imitasyon imkân imla imlek
  imleç imleşim imlâ immoralizm immünoloji imparator imparatoriçe imrahor imrenti imsakiye imtihan
  imtina imtisas imtiyaz imtizaç inak inal inam inayet incebağırsak incelik incesaz incik incir
  incitmebeni incizap indeks indeterminizm indi indifa indifai indifaî indikatör indis individüalist
  individüalizm indiyum indî indükleç indüksiyon inekhane ineç infertilite infisah informatik inha
  inhibitör inhidam inhina inhiraf inhisar inhitat ini inikas inikâs inilti inisiyatif inisyal
  inisyatif inkisar inkişaf inkâr inkübatör inkıbaz inkılap inkılâp inkıraz inkısam inkıta inme
  inovasyon inovatif insanbilim insanbiçimcilik insangiller insaniyet insansılar insanımsılar
  insektaryum insicam insiraf insirafi insirafî insiyaki insiyakî insiyatif insülin intan intani
  intaniye intanî intaç integrasyon integre intelijans interferometre interferometri interferon
  interkinez interkom interkoneksiyon intermezzo intern internetçi inti intiba intibah intifa
  intifada intiha intihabat intihap intisap intizam intizar intişar intravenöz inzibat inzibati
  inzibatî inzimam inziva inç inşaa inşirah ip ipeka ipekhane ipham ipilti ipipullah ipka iplik
  iplikhane ipnotize ipnotizma ipnoz ipotek ipotetik ipotez ipsiler iptila iptilâ iradi iradiye
  iradî iradımesel irap irca iribaş iridyum irin irinti iris irite iriş irkilteç irkinti irmik ironi
  irrasyonalizm irredantizm irs irsalat irsaliye irsalât irsiyet irtibat irtica irtifa irtikap
  irtikâp irtisam irtişa is isaf isale ishakkuşu isilik iskalarya iskalârya iskambil iskan iskandil
  iskarpela iskarpelâ iskarpin iskarto iskele iskemle iskender iskerlet iskete iskitler iskonto
  iskorbüt iskorpit iskorpitgiller iskorçina iskota iskân islim ispalya ispanyolet ispari ispati
  ispendek ispenç ispençiyari ispermeçet ispinoz ispinozgiller ispir ispiralya ispirto ispit ispiyon
  ispritizma israf istadya istafilina istakoz istanbulin istavrit istavroz isteka istenç isteri
  istiane istiap istiare isticar isticvap istida istidaname istif istifaname istifham istifra
  istifsar istifsarıhatır istihale istihare istihbar istihdaf istihfaf istihkam istihkar istihkâm
  istihza istihzar istika istikra istikrah istikraz istikşaf istila istilzam istilâ istim istimara
  istimator istimbot istimna istimrar istimzaç istinabe istinaf istinas istinatgah istinatgâh
  istinga istinkaf istinkâf istinsah istintak istintaç istirham istiridye istisna istiva istizah
  istizan istiğfar istiğna istişare istor istralya istrongilos ita italik itap itboğan itburnu
  itdirseği itelem itenek iterasyon iterbiyum iteği itfa ithaf itham ithamname itibarî itikaf itikâf
  itila itilaf itilâ itilâf itimatname itina itizar itki itlaf itlâf itmam itminan itriyum ittihaz
  ivaz ivesi ivgi ivinti ivmeyazar ivmeölçer iye iyileştirim iyiniyet iyodür iyon iyonosferik izabe
  izafe izafet izafiye izafiyet izahat izahname izale izaleişüyu izam izan izaz izazüikram izaç
  izbiro izci izdiham izdivaç izdüşüm izge izhar izinname izlek izlem izlence izlenim izmarit
  izmaritgiller izobar izohips izolasyon izolatör izolâsyon izolâtör izomeri izometri izometrik
  izomorf izomorfizm izotermal izotonik izzet izzetüikram içbölge içcümle içdenetim içdeniz içderi
  içebakış içecek içek içekapanış içersi içevlilik içgiyim içgörü içgözlem içgüdü içgüvey içgüveysi
  içiiş içindekiler içindelik içirik içitim içkulak içlem içliköfte içmece içmimar içsalgı içsavaş
  içses içtepi içters içtima içtimai içtimaiyat içtimaî içtinap içtüzük içyapı içyüz içzar iğ
  iğbirar iğde iğdegiller iğdemir iğne iğnedenlik iğneyapraklılar iğrenti iğretileme iğtinam işar
  işari işarî işba işbaşı işbilim işbirlikçi işgaliye işgörü işgüder işgüç işitim işkal işkembe
  işkil işkine işkâl işlemci işlenim işlenti işletmen işlev işlevbilim işleyim işleç işlik işmar
  işporta işret iştah işteş iştiha iştihar iştira işve işyar işçi işçilik jaguar jak jakar jaketatay
  jakobenizm jakuzi jale jaluzi jambon janr jant jargon jartiyer je jel jeloz jenerasyon jeneratör
  jenerik jeodezi jeodinamik jeofizik jeokimya jeoloji jeomorfoloji jeopolitik jeosantrizm
  jeostrateji jeostratejik jeoteknik jeotermi jeotropizma jersey jest jet jeton jig jigolo jikle
  jile jilet jimnastik jinekoloji jip jips jiujitsu jogging jokey jonglör jonglörlük judo jumping
  juro jöle jönprömiye jübile jüpon kababurun kabakgiller kabakulak kabalak kabalist kaban kabana
  kabara kabarcık kabare kabartı kabasakal kabayel kabile kabiliyet kabin kabine kabl kablelvuku
  kablo kabotaj kabristan kabuk kabuklular kaburga kabus kabza kabzımal kacak kadana kadastro
  kadavra kadayıf kadehdaş kadem kademe kademhane kaderiye kadinne kadmiyum kadraj kadran kadrat
  kadril kadı kadınana kadınbudu kadıncağız kadındüğmesi kadıngöbeği kadınnine kadırga
  kafadanbacaklılar kafadar kafadaş kafakol kafe kafein kafes kafeterya kafeşantan kaffe kafile
  kafiristan kafiye kaftan kahin kahkaha kahkül kahvehane kahya kaime kainat kaju kakalak kakao
  kakaç kakma kakofoni kaktüs kaktüsgiller kakule kakum kakül kakım kakıntı kakınç kakırdak kakırtı
  kakıç kala kalaazar kalaba kalafat kalafatçılar kalak kalamar kalamata kalamin kalamit kalandır
  kalantor kalastra kalavrahane kalay kalayhane kalaşnikof kalbur kalburabastı kaldıraç kaldırım
  kaleidoskop kalemis kalemkar kalemkâr kalemtraş kalemtıraş kalemşor kalenderi kalenderî kalensöve
  kaleska kalevi kalevî kaleydoskop kalfa kalhane kaliborit kalibraj kalibrasyon kalibre
  kalifikasyon kaliforniyum kaligrafi kaliko kalinis kalinos kalipso kaliptra kalker kalkojen
  kalkülüs kallem kaloma kalomel kalori kalorifer kalorimetre kalorimetri kalotip kalpak kalpazan
  kalseduan kalsemi kalsifikasyon kalsit kalsiyum kaltak kalubela kalubelâ kalya kalyon kalça
  kalçete kalçın kalım kalınbağırsak kalıntı kalıt kalıtım kalıtımbilim kalıç kam kama kamanço
  kamara kamarilla kamarot kamber kambiyo kambiyum kambriyen kambriyum kambura kamelya kamer
  kameraman kameriye kamet kamga kamikaze kamineto kamkaz kampana kamping kampus kampüs kamuflaj
  kamuflâj kamus kamutay kamyonet kamçı kamçıkuyruk kamçılılar kamışkulak kanadiyen kanalet
  kanalizasyon kanape kanara kanarya kanasta kanata kanatlılar kanatsızlar kanava kanaviçe kanbiyit
  kanca kancabaş kancur kancıl kandamlası kandaş kandela kandelâ kandidoz kandil kandilisa kanepe
  kangal kangren kanguru kangurugiller kaniş kankan kankurutan kano kanola kanon kanotiye
  kanserbilim kanseroloji kansu kant kantar kantariye kantarma kantaron kantat kantin kantite
  kantiyane kanto kanton kanuni kanuniyet kanunname kanunuesasi kanunuesasî kanunuevvel kanunusani
  kanunî kanyak kanyon kançılar kançılarya kanırtmaç kaolin kaolinit kapacık kapakçık kapama kapamaç
  kapaniçe kapantı kapari kaparo kaparoz kapasitans kapasitör kapatım kapela kapelâ kapik kapitalist
  kapitalizasyon kapitalize kapitalizm kapitülasyon kapitülâsyon kaplam kaplanboğan kaplumbağa
  kaplumbağalar kaplıca kapmaca kapoeira kapora kaporta kapris kapriçyo kapsol kapsül kaptanıderya
  kaptıkaçtı kapuska kapuz kapuçin kapuçino kapçak kapçık kapüşon kapıkule kapşon karaardıç karaasma
  karaağaç karaağaçgiller karabacak karabakal karabaldır karaballık karabalık karabasan karabatak
  karabatakgiller karabaş karabet karabiber karabibergiller karabina karabinyer karaborsa karaboya
  karaburçak karabuğday karabuğdaygiller karacahil karacaot karaciğer karadelik karadiken karadul
  karadut karaduygu karaelmas karafa karafatma karagevrek karagöz karagül karahalile karahindiba
  karahumma karaiğne karakabarcık karakafes karakalem karakarga karakavak karakavuk karakavza
  karakaçan karakaş karakeçi karakoca karakol karakoncolos karakterizasyon karakteroloji karakucak
  karakul karakulak karakutu karakuş karakuşi karakuşî karaköse karakış karalahana karalama
  karaleylek karaltı karalâhana karamel karamela karamelize karamelâ karamuk karamusal karanfil
  karanfilgiller karantina karaoke karapara karapazı karargah karargâh kararname karartı karasaban
  karasakız karasevda karasinek karasu karasığır karataban karatahta karatavuk karatavukgiller
  karate karaturp karavan karavana karavaş karavel karavela karavide karaya karayaka karayandık
  karayanık karayel karayılan karaçalı karaçam karaçayır karağı karbojen karboksil karbon karbonado
  karbonat karbonhidrat karbonifer karbonil karbonit karbonizasyon karborundum karbür karbüratör
  karcığar kardaş kardelen kardiyo kardiyograf kardiyografi kardiyogram kardiyoloji kardiyopati
  kardiyopulmoner kardiyoskleroz kardiyoskop kardiyoskopi karfiçe karga kargaburnu kargaburun
  kargabüken kargadelen kargagiller kargaşa kargın kargış karha kari karides kariha karikatür
  karikatürist karina karinalılar karine karizma karkara karkas karlanmaz karmanyola karmaç karmaşa
  karmuk karmık karnabahar karnabit karnaval karne karni karnıbahar karnıkara karnıyarık karo
  karoser karoten karpit karpuz karsak karsinom karst kartalgiller kartallar kartel kartela karting
  kartograf kartografi kartografya karton kartonpiyer kartotek kartpostal kartuk kartuş kartvizit
  karyağdı karye karyoka karyokinez karyola karınca karıncalar karıncasever karıncayiyen
  karıncayiyengiller karındanbacaklılar karındaş karınsa karıntası karıntı karışım karşıcasus
  karşıdevrim karşıgelim karşılık karşısav kasa kasaba kasadar kasaphane kasara kasatura kasavet
  kasdoku kase kasem kaset kasetçalar kaside kasidehan kasis kasiyer kask kasket kasko kasnak kasnı
  kast kastanyet kastanyola kastar kasti kastî kasvet kasık kasılım kasımpatı kasıntı kasınç kasırga
  katabolizma katafalk katafot katakofti katakomp katakulli katalepsi kataliz katalizleyen katalizör
  katalpa katamaran katana katar katarakt katavasya katavaşya kategorizasyon kateter katgüt kati
  katibe katip katiyet katlantı katman katmer katra katrak katran katre katsayı katyon katyonik katî
  katıhal katık katım katıyağ katışkı katışmaç kav kavaf kavak kaval kavalye kavanoz kavanço kavara
  kavas kavasya kavat kavata kavela kavelâ kavilya kavis kavkı kavlağan kavlen kavlükarar kavlıç
  kavmiyat kavmiyet kavrak kavraç kavuk kavun kavurga kavurmaç kavuz kavuzlular kavuştak kavuşum
  kayabaşı kayaking kayan kayar kayarto kayaç kayağantaş kaydi kaydiye kaydıhayat kaydıihtiyat
  kaydırak kaygana kaygu kaygın kaykay kaymak kaymakaltı kayme kaynakhane kaynakça kaynana
  kaynanadili kaynanamlar kaynananlar kaynarca kaynata kaynaç kaynaşım kayra kayrak kayran kaytan
  kayyum kayyım kayzer kayıkhane kayınbaba kayınbirader kayıngiller kayınpeder kayıntı kayınvalide
  kayınço kayısı kayıtım kayış kayışkıran kayşat kazamat kazanım kazaratar kazaska kazasker kazaz
  kazazede kazağı kazein kazevi kazgıç kaziye kazmaç kazolit kazurat kazıbilim kazıkazan kazıl
  kazımık kazıntı kaçkın kaçıntı kaçırım kağan kağnı kaş kaşane kaşar kaşağı kaşbastı kaşe kaşeksi
  kaşif kaşkariko kaşkol kaşkorse kaşmer kaşpusiye kaşıkçın kaşıntı kebe kebere kebze keder
  kedibastı kedigiller kediyaladı kef kefalet kefaletname kefalgiller kefaller kefaret kefe kefek
  kefeki kefen kefere kefil kefir kefiye kefne kehanet kehle kek keka kekah kekik keklik kekâ kekâh
  kelam kelamıkibar kelaynak kele kelebekler kelem kelep kelepir kelepser kelepçe keler kelergiller
  kelifit kelik kelle kellifelli keloğlan kelâm kelâmıkibar keman kemane kemani kemankeş kemanî keme
  kemençe kemere kemha kemikbilim kemirdek kemirgenler kemiriciler kemiyet kemotaksi kemoterapi
  kemre kenarortay kendibeslek kendiliğindelik kendirgiller kendirik kene keneler kengel kenger
  kentbilim kentet kentsoylu kepbastı kepek kepenek kepenk kepez kepir kepçeburun ker kerahet
  keramet keramik keratin kerde kerempe keres kereste kerevet kerevides kerevit kereviz kerh kerhane
  kerime keriz kerkenez kerkes kerki kerliferli kermen kermes kerpeten kerrake kerrat kerte kerteles
  kertenkele kertenkeleler kerteriz kervan kervansaray kesafet kesedar kesek kesekağıtı kesel
  keseliler kesene kesenek kesenkes keser kesi kesicidiş kesimhane kesinbilgi kesinleme kesit
  kesişim keski kesmeşeker kesmik kesre kesret kestane kestere kestirim kesyap ket kete ketengiller
  ketenhelva ketenpere kethüda keton ketumiyet ketçap kevel keven kevgir keyfiyet kezalik kezzap
  keçiler keçisağan keşen keşide keşik keşiş keşişhane keşişleme keşkek keşkül keşkülüfukara
  keşmekeş keşşaf kibarzade kibrit kibutz kifaf kifayet kik kikirik kikla kiklon kiklotron kiklâ kil
  kile kiler kilermeni kilim kilise kiliz kilizman kiloamper kilobayt kilogramağırlık kilogramkuvvet
  kilogrammetre kilohertz kilokalori kilometrekare kilosikl kiloton kilovat kilovolt kils kilüs
  kimbilir kimono kimya kimyager kimyevi kimyevî kimyon kimyoni kimyonî kimüs kinaye kinematik
  kineskop kinestezi kinin kinizm kiniş kipe kiplenim kiraz kirde kiremithane kireç kireçsütü kirik
  kiril kiriş kirişhane kirlihanım kirloz kirman kirmen kirpi kirpigiller kirpik kirpikliler kirtil
  kirve kirş kispet kispi kispî kist kistik kisve kit kitabe kitabet kitabi kitabî kitin kitre kivi
  kivigiller kiyanus kiyaset kizir kişioğlu kişmiş kişniş klakson klan klapa klape klarinetçi
  klarnet klas klasisizm klasman klasör klavsen klavye kleptoman kleptomani kleptomanyak klerikalizm
  klima klimatoloji klinker klinometre klips kliring klitoris klişehane klon klor klorhidrat
  klorhidrik klorik klorofil kloroform klorometri kloroplast kloroplâst kloroz klorölçer klorür
  klostrofobi klozet klâkson klân klâpa klâpe klârnet klâs klâsik klâsisizm klâsman klâsör klâvsen
  klâvye klüp klüz knot koaksiyel koala koaptör kobalt kobay kobaygiller kobi kobra kobragiller
  kocabaş kocakarı kocalak kocaoğlan kocayemiş kodaman kodein kodeks kodes kodifikasyon kodoş kofa
  kofana kofra kofti koful kohenit kohezif kohezyon koka kokain kokainman kokainomani kokarca
  koketri kokimbit koklam kokona kokoreç kokoroz kokot kokpit kokteyl kokurdan kolagiller kolaj
  kolajen kolan kolaçan kolbastı kolbaşı kolcu koldaş koledok kolej koleksiyon koleksiyoner
  kolektivizasyon kolektivizm kolektomi kolektör kolemanit kolera kolesistektomi kolesterin kolhoz
  koli kolibasil kolibri kolibrigiller kolik kolit kolleksiyon kollektif kollektivist kollektivizm
  kolluk kolodyum kolofan kolokyum kolombiyum kolon koloni kolonizasyon kolonoskopi kolonya
  kolonyalist kolordu koloridye kolorimetre kolorimetri kolostrum kolozyum kolpo kolye kolyoz kolza
  kolâj kolçak kom koma komandit komandite komanditer komando komar kombi kombina kombinasyon
  kombinatoryal kombinezon kombiyum komedya komi komiser komita komodin komodor komot kompartıman
  kompas kompetitif kompilasyon kompilâsyon komplikasyon kompliman komplo komposto kompozisyon
  kompozitör komprador kompres kompresör komprime kompüter kompütür komut komuta komün komünikasyon
  komünike komünist komünizm komürlük komütatör konalga konaç kondansatör kondisyon kondisyoner
  kondom kondor kondu kondüit kondüktör konektör konfederal konfederasyon konfeksiyon konfeti
  konfigürasyon konfirmasyon konfor konformizm konglomera kongövde konje konjonktür konkasör konken
  konkordato konkret konkur konkurhipik konsa konsantrasyon konsensus konsensüs konsept
  konseptüalizm konservasyon konservatif konservatuar konservatuvar konservatör konsol konsolidasyon
  konsolos konsoloshane konsomasyon konsomatris konson konsonant konsorsiyum konstrüksiyon
  konstrüktivizm konsulto konsül konsültasyon kont kontaklens konteks kontekst kontenjan kontes
  konteyner konteynır kontraatak kontrabas kontraksiyon kontralto kontrasomun kontrat kontratabla
  kontratak kontrbas kontrendikasyon kontrendike kontrfile kontrgerilla kontrgerillâ kontrolör
  kontrpiye kontrplak kontrplâk kontrpuan kontuar kontur kontuvar kontör kontür konuşu konvansiyon
  konveksiyon konvektör konversiyon konvertibilite konvertisör konvertör konveyör konvoy konyak
  konçerto konçina konşimento kooperatif koordinat koordinatlar kopal kopanaki koparan kopek kopil
  kopolimer kopoy kopuntu kopuz kopça kora kordalılar kordela kordiplomatik kordon kordone
  korelasyon korelâsyon koreograf koreografi korida koridor korindon korna kornea korner kornet
  korniş kornişon korno koro korozyon korporasyon korpus korse kort korte kortej korteks kortizon
  korucu korugan korun korunak koruncak korunga korunum korvet korza kosa kosinüs koster kostüm kota
  kotan kotasyon kotlet kotletpane kotonperle kotra kovan kovboy kovucuk kovuk kovuntu koyacak koyak
  koyar koyuntu koyunyünü koyut koz koza kozak kozalak kozalaklılar kozhelva kozmogoni kozmografya
  kozmoloji kozmonot kozmos kozmoğrafya koçaklama koçan koçbaşı koçboynuzu koçkar koçu koğuş koşaltı
  koşam koşaç koşin koşmaca koşnil koşuk koşum koşun koşuntu kraker kraliyet kraliçe kramp krampon
  kraniyoloji krater kravat kravl kreasyon kreatin kreatör kredibilite kreditör krema krematoryum
  kremkaramel kremşanti kreozot krep krepdöşin kreplin krepon krepsaten kretase kreten kretenizm
  kreton kreş kreşendo kriket kriko kriminoloji kriptik kripto kriptografi kriptoloji kripton
  kristalize kristalografi kriter kritisizm kriyoskopi krizalit krizantem krizolit kroki kromaj
  kromatin kromatit kromatofor kromatografi kromoplast kromoplâst kromosfer kromotropizm kromozom
  kron kronaksi kronograf kronoloji kronometre kros kroşe kruasan krupiye kruvasan kruvaziyer
  kruvazör ksenon ksilofon ksiloloji kuaför kuantum kuars kuartet kubbe kubur kudas kudret kudüm
  kudümzen kufi kuintet kukla kukuleta kukumav kul kulakçık kulampara kulaç kulağakaçan kule kulis
  kullandırım kullap kullukçu kuloğlu kulp kulun kulunuz kulunç kuluçka kuluçkahane kulvar kulyuç
  kulübe kuma kumanda kumandan kumanya kumar kumarhane kumbara kumbarahane kumkazan kumkuma kumpanya
  kumpas kumpir kumru kumul kumuç kunda kundak kundura kunduru kunduz kungfu kup kupes kuple kupür
  kura kurabiye kuram kurander kurbağa kurbağaadam kurbağacık kurbağagiller kurbağalar kurca kurdela
  kurdele kurdeşen kurgan kurgu kurgubilim kurk kurlağan kurna kuron kurs kursak kursiyer kurtadam
  kurtarım kurtağzı kurtboğan kurtkıyan kurukafa kurukahve kurultay kurulum kuruntu kurusıkı kurutaç
  kurutmaç kuruyemiş kurya kurye kurçatovyum kurşuni kurşunkalem kurşunî kuskun kuskus kusmuk
  kusuntu kut kutan kutnu kutsi kutsiyet kutsî kuvantum kuvars kuvarsit kuver kuvertür kuvve
  kuvvetölçer kuvöz kuymak kuyruk kuyrukkakan kuyruklular kuyrukluyıldız kuyruksallayan
  kuyruksallayangiller kuyruksuzlar kuyruksüren kuyu kuyudat kuyum kuyumcu kuzen kuzgun kuzguni
  kuzgunî kuzin kuzine kuzu kuçukuçu kuğu kuşak kuşam kuşane kuşantı kuşbaz kuşbilim kuşbilimci
  kuşburnu kuşdili kuşe kuşekağıtı kuşet kuşhane kuşkanatı kuşkonmaz kuşlak kuşlar kuşmar kâbus
  kâffe kâfiristan kâhin kâhya kâinat kâkül kâm kânun kânunuevvel kânunusani kâr kâse kâtibe kâtip
  kâşane kâşif köfte köfter köftün kökbacaklılar kökbilim kökboyasıgiller köken kökenbilim köknar
  köksap köktendinci köle kölemen kölçer kömbe kömeç kömüş köpekgiller köpekmemesi köpük körbağırsak
  kördüğüm köre körebe köreşe körkuyu körling körük kös kösem kösemen köseği köstebek köstebekgiller
  köstek köstere kötek köydeş köygöçüren köz köçek köçekçe köşebaşı köşegen köşek köşk köşker kûfî
  kübist kübizm küf küffar küfran küheylan küheylân kükürtatar kül külah külbastı küldöken külek
  külfet külhan külli külliyat külliye külliyet küllî külot kült külte kültivatör kültürfizik külâh
  külünk küm kümbet küme kümeleşim kümes kümültü kümülüs küncü künde kündekari kündekâri künefe künh
  künye küp küpe küpeği küpeşte küpkök küpleği kürar küraso küratör kürdan kürdi kürdilihicazkar
  kürdî kürdîlihicazkar kürdîlihicazkâr kürek kürekayaklılar kürevi kürevî küreyve kürit küriyum
  kürkas kürsü kürtaj kürtün küskü küsküt küspe küstere küsuf küsur küsurat küsü küsür küsürat
  kütikül kütin kütleçekim kütük kütüphane kütürtü küvet küvöz küçükbaş küçükdil küşne küşüm kıble
  kıblenüma kıh kıkırdak kıkırtı kılade kılavuz kılağı kılbaz kılcaldamar kılcan kılgı kılkapan
  kılkuyruk kılkıran kılâde kılçık kılükal kılıf kılık kılır kılıçhane kılıçkuyruk kılış kımıl
  kımıltı kımız kın kınakına kınalıkeklik kındıra kındıraç kınkanatlılar kınnap kıpı kıpırtı
  kıraathane kıracak kırat kırağı kırba kırbaç kırcı kırcın kırkambar kırkayak kırkbayır kırkbudak
  kırkikindi kırklar kırkmerdiven kırkı kırkım kırkıntı kırlangıç kırlangıçgiller kırlent kırmataş
  kırmık kırmız kırmızıbiber kırmızıfener kırmızılahana kırmızılâhana kırmızıturp kırmızıçizgi
  kırnav kıro kırpıntı kırtasiye kırıkkırak kırılım kırım kırıntı kırınım kırıtım kısaltım kısas
  kısayol kıska kıskaç kıskı kısrak kıssa kıstak kıstas kıstelyevm kısıntı kısırdöngü kısış kıta
  kıtaat kıtlık kıtık kıtırtı kıvam kıvanç kıvrantı kıvrım kıvrıntı kıvılcım kıya kıyafetname kıyam
  kıyamet kıyasi kıyasî kıyasımukassem kıygı kıyma kıymet kıymetiharbiye kıymık kıyye kıyıdaş kıyık
  kıyım kıyıntı kızak kızamık kızan kızartı kızcağız kızevi kızkalbi kızkardeş kızmabirader
  kızılağaç kızılboya kızılcadiş kızılcadişi kızılcık kızılcıkgiller kızılgöz kızılhaç kızılkantaron
  kızılkantarongiller kızılkuyruk kızılkök kızılyaprak kızılyara kızılyörük kızılçam kızılötesi
  kıçtankara kığ kığı kışkırtı kışlak labada labirent laborant laboratuar laboratuvar labrador
  labros laden ladengiller lades ladin laedriye lafzi lafzî lafügüzaf lag lagos lagün lahana lahika
  lahmacun lahos lahuri lahurî lahuti lahutî lahza laisizm lak laka lakap lakaydi lakerda laklak
  laklaka laklakıyat lakoz lakros laktaz laktoz lakırdı lakırtı lalanga lale lalezar lam lama lamba
  lambada lambri lamekan lamel laminarya lamise lanarkit lando landon langur langust langırt lanolin
  lanoz lansman lantan lantanit lapa laparoskopi laparoskopik lapina lapinagiller laptop lapçın
  larenjit larva laskine laso lasta lata latanya lateks laterit laterna lateşbih latife latifundia
  latilokum laubai laubali laubalî lav lavabo lavaj lavanta lavantin lavaş lavdanom lavman
  lavrensiyum lavrovit lavsonit lavta lavtacı lavuar layiha laytmotif laza lazanya lazer lazut
  lazımlık laçın lağım laşe leasing leb lebaleb lebiderya leblebi legorn leh lehim lehtar lehçe
  lejyon lejyoner leke lekelihumma lekende leksikograf leksikografi leksikoloji lektör lenf lenfa
  lenfatizm lenfoma lenfosit lengüistik lens leopar lep lepra lerze lesepase letafet letarji leva
  levanti levazım levazımat levha levrek levrekgiller levye levüloz ley leylak leylaki leylek
  leylekgagası leylekgiller leylekler leyleksiler leyli leylâk leylâkî leylî lezar lezbiyenizm
  lezyon leçe leçek leğen leşker libas liberalizm liberasyon libero libido libor liboş libre
  libretto lif lift liga lignin lika liken likidasyon likidite likorinoz likör lim limaki limbo
  limit limnoloji limonata limonit limuzin linet linin linolyum linyit lipari liparit lipom
  liposuction lipsos lipsoz lir liret lirizm lisan lisaniyat lisansiyer lisansüstü lisanıhal
  lisanıhâl lisanımünasip literatür litografi litoloji litosfer liturya lityum liva livar livata
  liyezon lizol lizöz lobelya lobi lobut loca loda lodos logaritma logistik logo logos lohusa lojman
  lok lokalizasyon lokalize lokanta lokasyon lokatif lokavt lokma lokomobil lokomotif lokum lolo
  lololo lombar lomboz lonca longa longoz longuz lopur lor lorentiyum lorta lostra lostromo losyon
  lot lota lotarya lotus lotüs loça loğ loğusa lumbago lumpektomi lunapark lup luti lâm lökoplast
  lökoplâst lökosit lökoz lös lösemi lûmbago lûnapark lûtî lüfer lüfergiller lügatçe lügol lüksmetre
  lüle lümen lüp lütesyum lüzucet lüzum lıkırtı lığ maarif mablak mabude macenta macera macintosh
  macun madalyon madam maddiyat madenkırmız mader madik madrabaz madreporlar madun madımak maestro
  mafevk mafiş mafsal mafya mafyavari maganda magazin magma magnezyum magri mah mahana maharet
  mahbes mahbube mahbup mahcubiyet mahdum mahfaza mahfe mahfil mahiyet mahkûkât mahkûmiyet mahlas
  mahlep mahlâs mahlûkat mahlût mahmude mahmudiye mahmuz mahna mahpushane mahra mahrama mahrek
  mahremiyet mahreç mahrukat mahrumiyet mahrut mahsulat mahsulât mahsül mahunya mahur mahurbuselik
  mahviyet mahya mahzar mahzen mahzur mahşer mai maile main maiyet maişet majeste majiskül majüskül
  makadam makak makale makara makarena makarna makas makaskar makaskâr makastar makber makbuz maket
  makferlan makferlân maki makigiller makina makinist makosen makrame makroekonomi maksure makta
  maktel makule makyöz mala malafa malaga malak malakit malarya malaz malgama malihulya malihülya
  malikane malikiyet malikâne maliye malkıran malt maltoz maltız maluliyet malumat malya malç mam
  mama mamaliga mambo mamelek mammografi mamografi mamulat mamulât mamure mamut mana manas manastır
  manav manca mancana mancınık manda mandal mandalina mandapost mandar mandarin mandater mandepsi
  mandolin mandıra manej maneviyat manevra manga mangal mangan manganez manganin mangiz mango mangır
  mani mania manifatura manifesto manifold manika manikür maniple manipülasyon manipülatör manipüle
  manipülâsyon manipülâtör manita manivela manivelâ manişka manken manolya manolyagiller manometre
  mansap mansiyon mansıp mantalite mantar mantarbilim mantarhane mantarlar manti mantin mantinota
  mantis manto mantı manya manyat manyetit manyetizma manyeto manyetofon manyetometre manyezi
  manyezit manzume manüel manşet manşon mapa mapus mapushane maraba maral marangoz marangozhane
  maranta maraton maraza marda margarin marifet marihuana marina marj marjin mark markaj marker
  marketing marki markiz markizet markka marksçılık markör marley marn marpuç mars marsıvan martaloz
  martaval martini martolos martı martıgiller marufiyet marul maruzat marya marşandiz masaj masal
  masara masarif masarika masiko mask maskanyin maskarata maske maskot maslahat maslahatgüzar maslak
  masnuat mason masraf mastar mastara mastektomi master mastika mastodon masturbasyon masturi
  mastürbasyon mastı masumiyet masuniyet masura masör masöz matador matafora matafyon matara matbaa
  matbua matbuat matem matematisyen materyalizm matine matkap matla matmazel matrah matriks matris
  matruşka maval mavera mavikantaron mavna mavra mavruka mavzer maya mayabozan mayasıl maydanoz
  maydanozgiller maydonoz mayi mayistra maymunlar mayo mayonez maytap mayın mayşor mazak mazarrat
  mazbata mazeret mazgal mazhariyet mazmun maznun mazot mazoşist mazoşizm mazurka mazuryum mazı maça
  maço maçuna maî mağ mağara mağarabilim mağduriyet mağfiret mağlubiyet mağma mağrip maş maşa
  maşatlık maşer maşlah maşrapa maşrık maşuka mebde mebiz meblağ meblâğ mebus mebusan mebzuliyet
  mecburiyet mecelle mecidit mecidiye mecmua mecra meczup medar medarıiftihar meddah medih
  medikososyal meditasyon mediyastin medrese medyum medüz mef mefahir mefharet mefhum mefkure
  mefkûre mefküre mefruşat meftuniyet mega megabit megafon megahertz megaloman megalomani
  megalomanyak megametre megapiksel megastar megaton megavat mehabet mehaz mehdi mehdî mehel mehil
  mehle mehtap mehter mehteran mehterbaşı mehterhane mehzepsel mekanistik mekanizasyon mekanizm
  mekanizma mekatronik meke mekik mekkare mekkâre meksefe mektep mekân melaike melanet melanin
  melankoli melanom melanurya melas melatonin melek meleke melengiç meles meleş melik melike melisa
  melodi melodramatik meltem melâs melül memalik memat memba membran memeliler memişhane memleha
  memnuiyet memorandum memure memurin memuriyet menacer menafi menafiiumumiye menajer menakıp
  menakıpname menapoz mendelevyum mendil mendirek menejer menekşe menekşegiller menemen menengiç
  menenjit meneviş menfa menfez mengel mengene menhiyat meni menisk menisküs menkıbe menopoz
  menstruasyon mensubiyet mensucat mensur menteşe menzil menzile menü menüsküs menşe mera meram
  merasim merbutiyet mercanada mercanköşk mercanlar mercek merci mercimek merdikıpti merek meres
  merhale merhamet merhem merhum merhume meridyen meristem meriyet merkantilist merkantilizm merkep
  merkeziyet merlanos merlânos mermerşahi mersingiller mersiye mersiyehan mertebe mertek
  meryemanaeldiveni meryemanakuşağı merzenguş merzengûş mes mesabe mesaha mesail mesamat mesame
  mesane mesel mesen meserret meses mesh mesire mesken meskenet meskûkât meslekdaş meslektaş mesnevi
  mesnevî meson mesuliyet meta metabolik metabolize metabolizma metafizik metafor metalbilim
  metalografi metalurji metalurjik metalürji metamorfizm metamorfoz metan metanet metastatik
  metastaz metatez metelik meteor meteorit metfen methiye methüsena metih metil metilen metneryum
  metodoloji metraj metrdotel metres metris metroloji metronom metropolis metropolit metropolitan
  metrukiyet metrûkât mevcudat mevcudiyet mevduat mevhibe mevhibeiilahiye mevhibeiilâhiye mevize
  mevkidaş mevkufiyet mevkute mevlevilik mevlithan mevlâ mevt mevta mevzi mevzu mevzuu mey meyan
  meyane meydani meyhane meyusiyet meyva meyvehoş meyyit mezalim mezamir mezaristan mezbaha mezbele
  meze mezellet mezgeldek mezgit mezgitgiller mezhebiiş mezhep meziyet mezoderm mezolitik mezon
  mezosfer mezozoik mezozom mezra mezraa mezuniyet mezura mezzosoprano mezür meç meçhulat meçhulât
  meşale meşepalamutu meşgale meşguliyet meşher meşk meşrep meşrubat meşruhat meşruiyet meşruta
  meşrutiyet meşveret mibzer mide midibüs midilli midye midyeci miftah migmatit migrasyon migren
  mihenk mihmandar mihnet mihr mihrace mihrap mikado mikap mikaşist mikoloji mikoz mikroamper
  mikrobilgisayar mikrobiyoloji mikrocerrahi mikrodalga mikrodevre mikroekonomi mikroelektronik
  mikrofiber mikrofilm mikrofiş mikrofon mikrograf mikrogram mikroişlemci mikrokernel mikroklima
  mikrokod mikrokozmos mikrokredi mikrolit mikrometre mikromimari mikron mikroorganizma mikroprogram
  mikrosaniye mikrosinema mikrosistem mikroskop mikroskopi mikroskopik mikroyapı miksefe mikser
  mikyas mikâp mil mildiyu milel milenyum milföy milibar miligram mililitre milimetre milimikron
  milis milisaniye militan militarist militarizm militer millettaş milletvekilliği milyoner mim
  mimik mimoza minakop minare minaregölgesi minber minder mine mineraloji mineroloji minibar
  minibilgisayar minimalizm minimetre minivan minkale minnet minorka mintan mintarafillah
  mintarafillâh minyatür minüskül mir mira miralay mirasyedi miraç mirim mirliva mirza mis
  misafirhane misafirpeverlik misel misilleme misina misis misk misket miskinhane miso mister
  mistisizm mistral misvak misyon misyoner mitil mitokondri mitoloji mitos mitoz mitralyöz miyar
  miyasma miyav miyaz miyokard miyom miza mizah mizan mizana mizanpaj mizansen mizaç miçel miço
  miğfer mnemotekni mobbing mobilet mobilite mobilya mod modalite mode modelaj modelist modelâj
  modem moderato moderatör modernist modernizasyon modernizm modifikasyon modifiye modistra modül
  modülasyon modülatör modülâsyon moka mokasen mola molas molekül molibden molibdin molla moment
  momentum monadizm monarşi monarşizm monetarist monetarizm mongolizm monitör monizm monoblok
  monogami monograf monografi monogram monokrom monokültür monolitik monoray monosodyum monoteizm
  monotip monsenyör mont montaj monte montgomer montür moped moralizm morartı moratoryum moren
  morfem morfin morfinman morfoloji morina morkaraman mormenekşe moron mors morsalkım morsgiller
  mortadella mortgage morto morula morulâ morötesi mostra motel motif motivasyon motive motokros
  motopomp motorbot motorin motorsiklet mototren motris mouse mozak mozayik mozole muadele muadelet
  muafiyet muahede muahedename muaheze muallim muamelat muamelât muaraza muarefe muavenet muavin
  muayede muayenehane muayyeniyet muaşaka muaşeret mubah mubassır mubayaa mucir mucuk mucur mudarebe
  mudi mudil mufla muflon mugalata mugalâta muganni muganniye mugayeret muhabbetname muhaberat
  muhabere muhaceret muhacim muhaddis muhafız muhakeme muhallebi muharebe muharip muharrir muhasamat
  muhasara muhasebat muhasebe muhasip muhassala muhassasat muhassenat muhassıl muhasım muhasır
  muhatara muhavere muhavvile muhayyerbuselik muhayyerkürdi muhayyerkürdî muhayyersümbüle muhayyile
  muhbir muhit muhrip muhtariyet muhtesip muhteva muhteviyat muhtıra muhzır muin mujik mukabele
  mukaddeme mukadderat mukaddesat mukaddime mukarenet mukarrerat mukataa mukavele mukavelename
  mukavemet mukavva mukayese mukoza mukus mulaj multimedya multivizyon mulâj mum mumaileyh mumhane
  mumsöndü mumya murabaha murabıt murafaa murahhas murakabe murakıp murana murdarilik murt musahabe
  musahhih musahip musakka musalla musandıra musannif musevilik musikar musiki musikâr muska musluk
  muson mustatil muta mutaf mutallaka mutallâka mutariza mutasavvıf mutasyon mutasyonizm mutatabbip
  mutavassıt mutezile mutlakiyet mutlakıyet muvacehe muvafakatname muvaffakiyet muvaffakıyet
  muvakkit muvakkithane muvasala muvasalat muvazaa muvazat muvazene muvaşşah muylu muymul muz
  muzafferiyet muzaheret muzahir muzgiller muztar muço muşmula muşta muştu mâni mânia möble mönü
  mösyö mübadele mübahase mübalağa mübalâğa mübareze mübayaa mübayenet mübaşeret mübaşir mübeyyiz
  mücahede mücamaa mücazat mücella mücellithane mücellâ mücevher mücevherat mücver müdafaa
  müdafaaname müdafi müdahele müdaheleci müdana müdara müddeabih müddet müderris müdevvenat müdire
  müdrike müdüriyet müellefat müellif müessese müessiriyet müeyyide müezzin müfekkire müfettiş
  müflon müfredat müfreze müftü müge mühendishane mühimmat mühlet mühliye mühre mühresenk
  mührüsüleyman mühürdar müjgan müjgân mükafat mükaleme mükellefiyet mükemmeliyet mükevvenat
  mükeyyifat müktesebat mükâfat mükâleme mülahaza mülahazat mülakat mülayemet mülhakat mülk mülkiye
  mülkiyet mültezim mültimilyoner mültipleks mümanaat mümarese mümessil münacat münadi münakalat
  münakale münakasa münakaşa münasebat münasebet münavebe münazaa münazara münderecat müneccim
  müneccimbaşı münkariz müntahap müntahip müntehip münşeat müphemiyet müptela müptelâ mürdesenk
  mürdüm mürdümük mürebbi mürebbiye mürettebat mürettiphane mürevviç mürtesem mürur müruriye
  müruruzaman mürver mürüvvet müsabaka müsademe müsadere müsakkafat müsamaha müsamere müsavat
  müseddes müsellesat müsellim müshil müskirat müstaceliyet müstahdem müstahzarat müstecir müstehase
  müstehlik müstemleke müstensih müsteşrik müsvedde müta mütalaa mütalâa mütareke mütealiye
  mütearife mütefekkir mütefennin müteferrika mütekabiliyet mütercim müteveffa mütevelli müteşebbis
  müvekkil müvekkile müvellidülhumuza müvellidülma müverrih müvezzi müzaheret müzahrefat müzakerat
  müzayaka müzayede müzekkere müzikalite müzikbilim müzikoloji müzisyen müzler müşabehet müşahade
  müşahede müşareket müşarünileyh müşavere müşavir müşkülat müşküle müştemilat müştemilât mıcır
  mıgri mıh mıklep mıknatıs mıknatısiyet mıntıka mırmır mırnav mırra mırıltı mısdak mıskal mıskala
  mısra mızrak mızrap mızıka mışmış naat naaş nacak nadas nadirat nafta naftalin nafıa nahiye nahır
  naip nakarat nakavt nakibüleşraf nakip nakisa nakkare nakkarhane nakkaş nakliyat nakliye nal
  nalbur nalburiye naldöken nale nalça nalın nam namalum namazbozan namazgah namazgâh namazlağı name
  namlu namus nan nanay nane nanik nanosaniye nanoteknoloji nansuk nanıaziz napalm nar nara narcıl
  nardenk nardin narenciye nargile nargiller narh narkotizm narkoz narkozitör narsisist narsisizm
  narsislik narteks narval narven nasfet nasihatname nasir nasyonal nasyonalist nasyonalizm nasır
  nativizm natron natura natür natüralizm natürizm natıka natır navigasyon navigatör navlun navçağan
  naz nazar nazariyat nazariye nazarıitibar nazire nağme nebat nebatat nebbaş nebi nebülöz necabet
  necaset necat neceftaşı neci nedamet nedbe nedim nedime nedret nefaset nefer nefha nefir nefrit
  nefsaniyet neft nekahet nekahethane nekais nekbet nekroloji nekroz nektar nektarin neler nem nema
  nemdenetir nemf nemölçer nene neodim neofaşist neofaşizm neoklasisizm neolojizm neomisin neon
  neoplatonizm neoplazma neoplâzma nepotizm neptünyum nergis nergisgiller nervür nesep nesih nesim
  neskafe nesne neuzübillah neuzübillâh nev neva nevale nevazil nevbahar nevbet neveser nevralji
  nevrasteni nevresim nevroloji nevropat nevroz nevruz nevton ney neyzen neyçe nezafet nezahet
  nezaket nezaret nezarethane nezle neşe neşet neşide neşriyat neşter neşvünema nida nigehban nihale
  nihilistik nihilizm nikap nikbet nikel nikelaj nikelâj nikotin nikris nikriz nikâh nilüfergiller
  nimbus nimet ninemler ninenler nipel nirengi nirvana nisa nisaiye nisap nisbi nisyan nitramit
  nitrat nitratin nitrik nitrogliserin nitrojen nitroselüloz niyabet niyaz niyobyum niza nizam
  nizamiye nizamname niş nişaburek nişadır nişan nişane nişangah nişangeç nişangâh nişasta nobelyum
  nodul nodül nokra noktainazar nom nomanklatür nominalizm nominatif nomografi nomogram nonoş norm
  nostalji nosyon nota notam notasyon notebook noter nova nuhuset numen numune nuruaynım nurudidem
  nuruçeşmim nâr nörofizyoloji nöroloji nöron nöropati nöroşirürji nöroşirürjiyen nötralizasyon
  nötrino nötron nüans nübüvvet nüdizm nüfusbilim nüfuz nühüft nükleon nükleoprotein nüks nükte
  nükûl nümayiş nümismat nütasyon nüve nıkris nısfet nısfiye nısfınnehar nışadır obabaşı obelisk
  oberj obezite obje objektivite objektivizm obligasyon observatuar observatuvar obsesyon obsidyen
  obskürantizm obstrüksiyon obua obüs od odabaşı odeon oditoryum odometre oduncul odyometre ofris
  ofsayt ofset oftalmik oftalmoloji oftalmoskop ohm oil oje ojit ok okaliptüs okapi okar okey okka
  oklava oklukirpi oklüzyon oksalat oksidan oksidasyon oksidatif oksijen oksipital oksitosin oksiyür
  oktan oktant oktav oktrua okuldaş okume okuntu okur okutman okyanus oküler okültizm okşantı
  olaybilim oldubitti olefin oleik olein oleometre olgu oligarşi oligoklaz oligoklâz oligopol
  oligosen olijist olivin olta oluk olumsal olupbitti oluşum olçum om oma ombra ombudsman omfazit
  omlet ommatidyum omnibüs omnivor omur omurga omurgalılar omurgasızlar omurilik omuzdaş omça
  onanizm onarım onbaşı onbiraylık ongen onikiparmak oniks onkoloji onmaz onomastik onomatope ons
  ontogenez ontojenez ontoloji ontolojizm onum onyıl oosfer opalin oparlör opera operakomik
  operatris operatör operet oportünist oportünizm opsiyon optimetri optimizasyon optimize optimizm
  optoelektronik optometrist opus orak orangutan orantı oratoryo orbital ordinaryüs ordinat ordino
  ordonat ordugah ordugâh ordövr orfoz org organel organizatör organizma organoleptik organza orgazm
  origami orijin orijinalite orjinal orkestra orkestrasyon orkide orkinos ornitoloji ornitorenk
  orografik orografya orojeni orojenik orospu orostopol ortadirek ortaelçi ortakulak ortakyapım
  ortaokul ortayaş ortayol ortaç ortaçağ ortaöğrenim ortaöğretim ortez ortodonti ortodontik
  ortodontist ortogenez ortografi ortografik ortoklaz ortoklâz ortopedi ortopedist ortoz orun orya
  oryantalist oryantalizm oryantasyon oryantiring osiloskop osmanlıcılık osmiyum osteoloji
  osteoporoz osuruk otacı otarsi otarşi otağ otelgarni otizm otlak otlakiye otlakıye otlubağa otluk
  oto otoban otobiyografi otoerotizm otogar otografi otojestiyon otokar otoklav otoklâv otokrasi
  otokritik otoman otomasyon otomat otomatizm otonomi otoplasti otoplâsti otopomp otoprodüktör
  otoradyografi otoray otorite otoriteryanizm otorizasyon otosansür otosist ototrofi otoyol
  otugiller oturacak oturgan oturum otuzbir otuzbirci otyiyenler outlook ova overlok ovmaç ovogon
  oya oyalantı oydaş oyluk oymak oynatım oyuk oyum oyuntu ozalit ozmonoloji ozmos ozon ozonoliz
  ozonometre ozonosfer ozonoskop ozonölçer ozonür ozuga oğlak oğlan oğulduruk oşinografi pabuç
  padalya padişah padok pafta paganizm pagoda pah pakt pal pala palabıyık paladyum palamar
  palamutlular palan palandöken palandız palanga palanka palaska palaspare palavra palaz paldım
  paldırtı paleograf paleografi paleontoloji palet palikarya palladyum palmitat palmitil palmitin
  palmiye palmiyegiller palto paluze palyaço palyoş palûze pampa pamukaki pamuktaş panama panayır
  pancar pancur panda pandantif pandemi pandemik pandik pandispanya pandomim pandomima pandül
  pandıras panel panelist panikatak panjur pankras pankreas pano panorama pansiyon pansiyoner
  pansuman panteizm panteon panter pantograf pantomim pantufla panzer papak papalina papara paparazi
  paparazzi papatya papaya papaz papazkaçtı papağan papağangiller papağanlar papağanyemi papel
  papikçi papirüs papirüsgiller paprika papura papyekuşe papyon par parabellum paradi paradigma
  paradigmatik paradoks paraf parafazi parafe parafin paragliding paragraf paraka parakete paralaks
  paralelizm paralelkenar paralelyüz paralizi paralojizm paralâks paramedikal parametre paramiliter
  paramin parankima paranoid paranoya parantez parapet parapsikoloji paratifo paratoner
  paratüberküloz paravana parazit parazitoloji paraçol paraşüt pardesü pardon pardösü pare parfüm
  parfümeri parite parka parke parkmetre parkur parlamentarizm parlamenter parlâmentarizm
  parlâmenter parlâmento parmaklık parmıcan parodi parola parpa pars parsa parsel parselasyon
  parselâsyon partenogenez partenojenez parter partikül partisip partisyon partizan partner parttaym
  partöner parya parıltı parşömen pasaj pasak pasaparola pasata pasavan pasifik pasifikasyon
  pasifist pasifizm pasiyans paskalya paso paspartu paspas pastahane pastal pastane pastav pastil
  pastis pastiş pastra pastörizasyon pastırma pasör pata patak patalya paten patent paternalistik
  paternalizm pati patik patika patinaj patis patlangaç patlangıç patlıcan patlıcangiller
  patofizyoloji patogenik patoloji patoz patpat patra patrik patrikhane patron patrona patronaj
  patroniçe patırtı pavurya pavyon payam payan payanda payda paydaş paye payet payitaht payplayn
  payreks payton pazarbaşı pazen pazu pazval pazvant pazı paça paçal paçavra paçoz paşababa paşazade
  pe pedagoji pedagok pedal pedavra peder pediatri pedikür pediyatrist pedodonti pedofil pedoloji
  pedometre peeling pehlivan pekmez pektin pektoris peleme peleng pelenk pelerin pelesenk pelikan
  pelikangiller pelikansılar pelikül pelin pelte pelvis pelür pelüş pena pencik pencüdü pencüse
  pencüyek pendname peneplen penes penetrasyon penguen penguengiller penguenler pengö peni penis
  penisilin pens pense pentan pentatlon pentür penuar penuvar pençe pençgah pençgâh pepsin peptik
  pepton per perdah perdedar pereme peren perende perese perestiş perforaj perforasyon perforje
  pergel pergola perhiz peri peribacası perido peridot periferi periodik peripatetizm periskop
  periton periyod perki perküsyon perlon perm perma permanant permanganat permeçe permi permiyen
  permutasyon peron peronospora pers persenk perspektif pert pertavsız peruk peruka perukar perukâr
  perva pervaz peryodik perçem perçin pesek peseta pesimizm peso pestisit pesüs pet petek petekgöz
  petrifikasyon petrografi petrokimya petroloji petunya pey peyke peynirhane peyrev peyzaj pezo peç
  peçe peçete peçiç peş peşinat peşkeş peşkir peşmelba peşmerge peşrev peştahta peştamal peştemal
  peştemaliye pi pianta pide piercing piezoelektrik pigme pigment pigmentasyon pijama pik pikaj
  pikap piket piknik piknometre piko pikosaniye pikrik pil pilaki pilates pilav pile piling piliç
  pilotaj pilâki pilâv pim pin pinel pines pingpong pipet pipi pipo pirana piranha pire pirekapan
  pirekıran pireler pirifani pirifâni pirina pirit pirogravür pirohi piroksen piromani pirometre
  pirometri pirosfer piroteknik pirpiri piruhi pirzola pisi pisik pisin pisipisi piskopos
  piskoposhane pislik pislikçil pissu piston pisuar pisuvar pitikare piton pitsikato pityalin pivot
  piyade piyale piyan piyango piyanist piyaz piyes piyon piyore pizza pizzicato piç piçsinek piçuta
  pişdar pişekar pişekâr pişi pişik pişirgeç pişirim pişmaniye pişpirik pişti piştov plaj
  plajiyoklaz plaket planet planetaryum plankton plantasyon planya plançete planör plase plasebo
  plasenta plasman plaster plastron platerina plates platika platin plato platonculuk plaza plazma
  plaçka pleistosen plevra pleybek pli plise pliyosen plonjon pluralizm plutokrasi plutonyum
  plüralizm plütokrasi plütonyum plüviyometre pnömokok podyum pof pogrom pohpoh poker polargı
  polarimetre polarimetri polariskop polarite polarizasyon polarölçer polemik polen poliamid
  poliandri polietilen polifoni poligami poligon polijini poliklinik polim polimeri polip polisaj
  politeizm politeknik poliyester poliçe poliüretan polka polo polonyum polyester pompa pompaj ponje
  ponksiyon ponpon ponton ponza popo popülarite popülasyon popülist popülizm porfir pornografi
  porsiyon porsukgiller port portakal portbagaj portbebe porte portföy portmanto portmone porto
  portre portör posa post postal postane poster postiş postmodernizm postnişin postrestant postulat
  pot pota potas potasyum potin potkal potlaç potpuri pound poy poyra poyraz pozitivizm poziton
  pozitonyum pozitron pozitronyum pozometre poğaça poşet poşu prafa pragmatizm pralin pranga
  praseodim pratika prediksiyon prefabrikasyon prefabrike prehistorya prekambriyen prelüd prens
  prenses prensip preparat pres presesyon prestij prevantif prevantoryum prezantasyon prezervatif
  prezidyum primadonna primat primatlar primitivizm print printer priz prizma prizmatik probabilizm
  prodüksiyon prodüktivite prodüktör profesör profil proforma progesteron projeksiyon projektör
  proletarya proleter proleterya prometyum promil promosyon propagandist prosedür proses prosodi
  prospektüs prostaglandin prostat prostela prostelâ protaktinyum protojin proton protonema
  protoplazma protoplâzma prototipik protozoa prova provakasyon providansiyalizm provizyon
  provokasyon provokatif prozodi pruva prömiyer psikanalist psikanalitik psikanaliz psikasteni
  psikiyatr psikiyatri psikiyatrist psikobiyoloji psikolinguistik psikoloji psikolojizm psikometri
  psikopat psikopati psikopatik psikopatoloji psikosomatik psikososyal psikoteknik psikoterapi
  psikoterapist psikoz ptiyalin puantaj puanter puantiye puantör pub puding pudra pudriyer puhu pul
  pulkanatlılar pulluk pulman puma punto pupa puro pusat puset pusu pusval put putrel puzzle puşu
  pöhrenk pösteki pötibör pötifur pötürge pöç pöçük püf püfürtü pülverizatör pünez püre püren pürist
  pürizm pürmüz pürtelaş pürtelâş pürtük pürçek pürçük pürüz pürüzalır püskü püskül püskürteç
  püskürtü püstül pütür pıhtı pırasa pırazvana pırlak pırlangıç pırpı pırtı pırıldak pırıltı pıt
  pıtırtı pışt rabıta raca racon radansa radar radde radika radikalizm radon radyasyon radyatör
  radyoaktiflik radyoaktivite radyobiyoloji radyodifüzyon radyoelektrik radyoelektronik radyofizik
  radyofizyoloji radyofoni radyofoto radyografi radyogram radyokarbon radyokimya radyokomünikasyon
  radyoloji radyometre radyometri radyoskopi radyoteknoloji radyotelefon radyoteleskop radyotelgraf
  radyoterapi radyum raf rafinaj rafinatör rafineri rafting ragbi rahibe rahip rahle rahne raht
  raket raketbol rakibe rakkas rakkase rakor raks rakı rakım ralli rambursman rami ramp rampa rand
  randa randıman rantabilite rantiye ranza rap raportör rapsodi raptiye rasathane raslantı raspa
  rassal rastlantı rastık rasyo rasyon rasyonalite rasyonalizasyon rasyonalize rasyonalizm ratanya
  rating rayba rayiha rayiç razakı rağbet rağm raşe raşi raşitizm re reaksiyon reaktif reaktör
  realite realizasyon realizm reanimasyon reasürans reaya rebap rebiyülahır rebiyülevvel rebiyülâhır
  redaksiyon redaktör reddihakim reddihâkim reddiye redevans redif redingot redoks redresör
  redüksiyon reenkarnasyon reeskont refika refleks refleksoloji reflektör reflü reformasyon
  reformizm reftiye refüj regaip regl reglan reglân regresyon regülasyon regülator regülatör
  regülâtör reha rehabilitasyon rehabilite rehavet rehber rehine reis reisicumhur reisülküttap
  rejenerasyon reji rejisör rekaket rekat rekiz reklâm rekolte rekombinasyon rekonstrüksiyon
  rekortmen rekreasyon rektifikasyon rektum rekâket rekât rembetiko remel remi remiks rende
  renkbilim renkgideren renktaş renkölçer renovasyon renyum rençber rençper reomür reorganizasyon
  reorganize reosta repertuar repertuvar replik repo reprodüksiyon resepsiyon reseptör reservasyon
  resesyon resif resmiyet ressam rest restitüsyon resül retina retorik retroviral revak revakiye
  revalüasyon revani reverans revir revizyon revizyonist revizyonizm reviş revnak revolver revü rey
  reyhan reyon reyting rezalet reze rezede rezeksiyon rezene rezerv rezervasyon rezervuar rezidans
  rezistans reziztans rezonans reçel reçete reçine reşme riayet ribaund ribozom rika rimel rina ring
  ringa risale risotto ritim ritm rivayet riya riyala riyaset riyazet riyaziyat riyaziye riziko
  roaming roba robdöşambr robot robotbilim robotik roda rodaj rodeo rodyum roka roket roketatar
  rokfor romans romantizm romatizma romatizmal romatoloji rondela rondelâ ropdöşambr rosto rot rota
  rotasyon rotatif rotil rotor rozbif roze rozet ruam ruba rubai rubaî rubidyum ruble rubu ruf rugbi
  ruhaniyet ruhban ruhbaniyet ruhbilim ruhbilimsel ruhiyat ruhsatiye ruhsatname ruhçözüm ruj rulet
  rulman rumba rumuz run rupi rustai rustaî rutenyum rutherfordyum rutubet ruz ruzname röfle rögar
  rölans rölanti rölatif rölativist rölativite rölativizm röle rölyef rölâns rölânti rölâtif
  rölâtivist rölâtivite rölâtivizm rölöve römork römorkör röntgen röportör röprodüksiyon rötar rötuş
  rötüş rövanş rövaşata röveşata röyalti rübap rücu rüesa rüfeka rüku rükû rükü rüstik rüsum rüsumat
  rüsup rütbe rüyet rüzgaraltı rüzgarölçer rüzgâr rüzgâraltı rüzgârölçer rüçhan rüşeym rüştiye rıh
  rıhdan rıhtım rızk rızık saadethane saba sabahyıldızı sabankıran sabite sabo sabotaj sabote sabuh
  sabuklama sabun sabunhane sabuniye sabura sabıka sacayak sacayağı sada sadak sadaka sadaret
  sadeyağ sadizm sadme sadomazohist sadomazohizm sadrazam safa safahat safari safer saffet safha
  safiha safir safiyet safra safran safsata sagar sagu saha sahabe sahabet sahaf sahan sahavet
  sahibe sahife sahildar sahipkıran sahlep sahn sahra sahre sahtiyan sahur saika saka sakaf sakak
  sakamet sakandırık sakarimetre sakarimetri sakarin sakaroz sakatat sakağı sake saki sakkarin
  saklambaç saklantı saklatım sako saksafon saksağan saksofon saksofoncu saksonya saksı saksıgüzeli
  sakuleta sakınca sakıntı sakınım sakırga sakırtı sakız sala salabet salacak salah salahiyet
  salahiyettar salam salamandra salamandıra salamanje salangan salapurya salat salata salavat
  salaşpur salep salepgiller salgı salhane salin salip salisilat salisilât salkım sallantı sallasırt
  salmastra salmonella salname salsa salta saltanat salto salvo salya salyangoz salâ salâbet salâh
  salâhiyet salâhiyettar salât salâvat salça salık salım salıncak salıngaç salıntı salınım sam saman
  samankapan samaryum samba samimiyet samsa samuray sanatoryum sanayii sanayiinefise sancak
  sancaktar sandal sandalet sandalgiller sandalya sandalye sanduka sandık sanem sanidin sanitasyon
  sanrı sansar sansargiller sansasyon sansasyonal sansüalizm sansür santiar santigram santilitre
  santim santimantalite santimantalizm santimetre santimetrekare santimetreküp santra santrafor
  santrfor santrhaf santrifüjör santrozom santur santuri santurî sanı saparna saparta sapkı saplantı
  sapotgiller saptanım saptırım sapınç sara saraciye sarak saraka sarat saraypatı saraç saraçhane
  sarban sarbanbaşı sardalya sardalye sardoğan sardun sardunya sardunyagiller sarfiyat sarfınazar
  sargı sarig sarkaç sarkom sarkıntı sarmalaç sarmaşık sarmaşıkgiller sarmaşığıgiller sarmısak
  sarnıç sarpa sarpın sarraf sarrafiye sarsı sarsıcı sarsım sarsıntı sarıasma sarıasmagiller
  sarıağaç sarıağı sarıağız sarıbalık sarıbenek sarıdiken sarıerik sarıfiğ sarıgöz sarıhalile
  sarıhani sarıhumma sarık sarıkuyruk sarıkız sarılık sarım sarımsak sarıpapatya sarısabır
  sarısalkım sarızambak sarıçalı sarıçam sarıçiçek sarıçiğdem sarıçıyan sarığıburma satanist
  satanizm satir satlıcan satranç satrap satsuma satvet satıcı satım sauna sava savan savana savat
  savaşım savlet savruntu savsöz savunu sayal sayaç sayeban sayfiye sayha saykal saylav sayman
  sayrılarevi sayvan sayıltı sayım sazak sazan sazangiller sazende sazkar sazkâr saçak saçkıran
  saçula saçıntı sağaltım sağanlar sağaçık sağbek sağbeğeni sağduyu sağdıç sağgörü sağistem sağiç
  sağrı sağtöre sağu sağyağ sağı sağım se seans sebat sebayüdü sebil sebilhane sebkihindi sebkihindî
  sebzevat seccade secde seci seciye seda sedatif sedefkar sedefkâr sediman sedimantasyon
  sedimantoloji sedir sedye sefa sefalet sefaret sefarethane sefaretname sefine sefir sefire
  sefirikebir segah segman segment segâh seher sehpa sekans sekban sekbanbaşı sekel sekene seki
  sekil sekiztek sekizyüzlü sekmen sekoya sekretarya sekreterya seksapel seksek seksiyon seksoloji
  sekstant sekte sekülarizm sela selahiyet selamet selanik selaset selatin sele selef seleksiyon
  selektör selen selentereler selenyum selika selinti sellemehüsselam sellemehüsselâm selva selvi
  selviçe selzede selâtin selülit sema semafor semah semahane semai seman semaver semazen semaî
  sembolize sembolizm semen semender semendergiller semer semere semi seminer semitik semitizm
  semiyoloji semizotugiller sempati sempatizan sempozyum semptom semt semtürreis sena senarist
  senato senatör sendik sendikalist sendikalizm sendikasyon sendrom seneidevriye seneikebise senek
  senfoni senir senkretizm senkroni senkronizasyon senkronize senlibenli senozoik sensen sensör sent
  sentagma sentaks sentez sentrozom senyör sepek sepi sepken septisemi septisizm septum sera serak
  serap serasker serbesti serbestî serdengeçti serdümen sere seremoni seren serencam seretan serf
  sergen sergerde sergüzeşt serif serigrafi serim seriş serlevha sermesti sermestî sermuharrir
  sermürettip serotonin serpantin serpici serpinti serpuş sertabip sertifika sertifikasyon sertlik
  serum servant server servet servi servigiller servikal serviks servomekanizma seryaver seryum
  serzeniş serçe serçegiller serüven sesbilim sesbirim seselim seslem sestaş sesyayar sesyazar sesçi
  seter setik setliç setre setriavret sevda sevi sevici sevim sevkitabii sevkiyat sevkulceyş
  sevkülceyş sevkıtabii sevkıtabiî sevkıyat seyahatname seyek seyelan seyelân seyfiye seyis
  seyishane seylani seylap seyran seyrüsefer seyyah seyyare seyyiat seyyie sezaryen sezeryan sezi
  sezinç seziş sezyum sezü seçal seçi seçki seğirdim seğmen sfagnum sfenks sibak sibakusiyak siber
  sibernasyon sibernetik siberuzay siborgiyum sicim sideroz sidik siesta sif sifilis sifin sifon
  sifonlular sigala sigar sigarillo sigortacı sihirbaz sika sikalar sikke siklamen siklon siklotimik
  siklotron siklâmen silahendaz silahhane silahlık silahtar silahçı silahşor silahşör silaj silecek
  silgeç silgi silgiç silikat silikon silikoz silindir silindiraj silinti silis silisyum silki
  silkinti sille silo silsile silsileimeratip silsilename siluet silâh silâhendaz silâhhane silâhlık
  silâhtar silâhçı silâhşor silüet silüryen sima simetri simge simgelem simitçi simpleks simsar
  simsariye simulasyon simya simülasyon simülatör simültane sinagog sinameki sinaps sinara sincap
  sincapgiller sindirim sine sinek sinekkapan sinekkapangiller sinekler sineklik sinekoloji
  sinekromi sineksavar sinekyutan sinekçil sinemaskop sinematek sinematik sinematograf sinematografi
  sinerama sinerji sineroman sinestezi sinevizyon single sini sinirbilim sinizm sinle sinsin
  sintigrafi sintine sinyalizasyon sinyor sinüs sinüzit sipahi siperisaika sipolin sipsi sirayet
  siren sirk sirke sirken sirkengebin sirkülasyon sirküler sirkülâsyon sirmo siroko siroz sirrus
  sirtaki sirto sismograf sismoloji sismometre sistire sistit sistolik sit sitayiş sitem sitil
  sitoloji sitoplazma sitoplâzma sitrik sivilce sivribiber sivridilli sivrifare sivrikuyruk
  sivrisinek sivriç siya siyak siyakusibak siyanojen siyanür siyanürik siyasa siyasetbilim
  siyasetname siyasiyat siyatik siyek siyer siyga siyonizm siğil skala skandal skandiyum ski skif
  skinkgiller skleroz skolastik skolâstik skuba skuter slalom slap slayt slip slot smaç smaçör
  smokin snobizm soba sobe soda sodyum sofa sofiyane sofizm sofra softa softball soket sokman sokra
  soku sokum solak solaryum solaçık solfej solhaf solidarizm solipsizm solist soliç solo solucan
  solucanlar solungaç solvent solüsyon somak somata somatik somon somun somya sonar sonat sonda
  sondaj sondeyiş sondör sone sonek songu sonsal sonses sonul sonuncu sonurgu sonurtu sonuşmaz
  sonürün sop sopa soprano sorgu sorguç sorkun sormuk sorti sos sosis sosyaldemokrasi sosyalist
  sosyalizasyon sosyalizm sosyete sosyo sosyobiyoloji sosyolengüistik sosyolinguistik sosyoloji
  sosyolojizm sosyopat sosyopatik sosyopolitik sote sovhoz soya soyaçekim soybilim soydaş soygun
  soyguncu soyka soymuk soyoluş soytarı soğan soğumölçer soğutmaç spagetti spangle spastik spatula
  spazm spektrofotometre spektrogram spektrometre spektrometri spektroskop spektroskopi spektrum
  spekülasyon spekülatif spekülatör spekülâsyon spekülâtif spekülâtör sperm sperma spesifikasyon
  spesiyalist spesiyalite spiker spiril spiritualist spiritualizm spiritüalizm sponsor spontaneizm
  sporlular sportoto spot sprey sprint sprinter stabilite stabilizasyon stabilizatör stadya
  stafilokok stagflasyon stagflâsyon staj stajyer stand standardizasyon start stator statosist statü
  statüko stearik stearin sten steno stenograf stenografi stenotip stent step stepne ster steradyan
  stereo stereofoni stereografi stereotipi sterilizasyon sterlin sterling stetoskop steyşın sticker
  stil stilist stilizasyon stilize stilo stoacılık stokastik stop stopaj stoper stoplazma stor
  straplez stratej stratejist stratigrafi stratosfer stratus streptokok streptomisin striknin
  striptiz striptizci stronsiyum strüktür strüktüralizm stüdyo suare subasar subasman subaşı subilim
  subjektivite subjektivizm subra subret subye sucuk sudak sudoku sufi sufle suflör sugeçirmez
  suhulet suibriğigiller suimuamele suiniyet suküre sulamaç sulfata sulhname sulta sultanibuselik
  sultanihüzzam sultaniyegah sultaniyegâh sultanîbuselik sultanîhüzzam sultanîyegâh suluboya suluk
  sulusepken sumak sumen sumo sumsuk suna sunak sundurma sungu sungur suntıraç suntıraş sunu sunucu
  sunum sunuş suokugiller sup supangle supanglez supap supara superisi suples surat sure susallar
  susam susamgiller susku susta sutyen suvarım suvat suyuk suzidil suzidilara suzidilâra suzinak
  suçbilim suçiçeği suölçer suşi söbü söküm sökün söküntü sölom sölomlular sömestr sömikok sömürge
  sömürü sönüm sör sörf sörvey söve söven sövgü sövüntü söylem söylence söylenti söylev söyleşi
  sözcü sözcük sözcükbilim sözdizim sözlük sözlükbilim sözümona söğütgiller söğüş sübek sübjektivist
  sübjektivite sübjektivizm süblime sübut sübvanse sübvansiye sübvansiyon sübyan sübye süet süeter
  sühulet sühunet süit süje sükse sükun sükunet sükut sükûn sükûnet sükût sülale sülf sülfat sülfür
  sülfürimetre süline sülâle sülük sülükler sülümen sülün sülüngiller sülüğen sümbül sümbüle
  sümbülteber sümek sümen sümeroloji sümsükgiller sümter sümük sümüklüböcek sündüs süne sünger
  süngerler süngü sünnet süperbilgisayar süpergüç süpermarket süpermen süpernova süperstar süprüntü
  süpürge sürahi sürdürüm süredurum süreyazar süreölçer sürfaktan sürfe sürgü sürgün sürmanşet
  sürmedan sürmenaj sürnatüralizm sürre sürrealite sürrealizm sürsat sürtük sürur sürveyan
  sürçülisan sürümdeğer sürünceme sürüngenler sürşarj süsen süsengiller süspansiyon süspansuar
  sütana sütanne sütbaba süthane sütkardeş sütkız sütlaç sütleğen sütleğengiller sütlâç sütlük
  sütnine sütre sütun sütyen sütölçer süvari süven süveter süveyda süyek süyüm süzek süzgeç süzgü
  süzüntü sıcaklıkyayar sıcaklıkölçer sıdk sıhhiye sıhri sıhriyet sıhrî sıkacak sıkboğaz sıklet
  sıkmaç sıkıdüzen sıkım sıkıt sıkıysa sıkıyönetim sıla sınam sıncan sındı sınırdaş sıpa sıraca
  sıracagiller sıradağ sıradüzen sıralaç sırat sırdaş sırmakeş sırmakeşhane sırtlan sırtlangiller
  sırtıkara sırık sırım sıtma sıvıyağ sıvıölçer sıyanet sıyga sıygı sıyrıntı sıyırga sızak sızgıt
  sızlayış sızı sızıltı sızıntı sıçan sıçangiller sıçanotu sıçanımsılar sığaç sığla sığınak
  sığınmacı sığıntı sığınık sığınış sığır sığırcık sığırdiligiller sığırtmaç taaccüp taaffün
  taahhütname taallûkat taam taammüm taarruz taassup taayyün taayyüş taaşşuk tab tabaat tababet
  tabaka tabakhane tabasbus tabela tabelâ tabhane tabiat tabiiyet tabip tabirname tabiye tabiyete
  tabl tabla tablakar tablakâr tabldot tablet tabliye tabloid tabure tabut tabya tabütüvan tabı
  tacil tacir tadil tadilat tadilât tadiye tadım taflan tafra tafsil tafsilat tafsilât tafur tafzih
  tagaddi tagallüp tagayyür tahaccüm tahaccür tahaddüs tahaffuz tahaffuzhane tahakküm tahammuz
  tahammür taharet taharetlenme taharri taharrüş tahassun tahassür tahassüs tahattur tahavvül
  tahayyül tahdidat tahfif tahin tahirbuselik tahkikat tahkim tahkimat tahkir tahkiye tahlif tahlil
  tahlis tahlisiye tahmil tahmis tahra tahribat tahrif tahrifat tahrikat tahrikât tahril tahrir
  tahrirat tahriş tahsilat tahsildar tahsilât tahsisat tahsisatımesture taht tahtaboş tahtalıköy
  tahterevalli tahteşşuur tahtırevan tahvilat tahvilât tahıl tahşiye taife taka takaddüm takallüs
  takanak takarrüp takarrür takas takatuka takaza takbih takdiriilahi takdiriilâhî takdirname takdis
  takeometre takibat takigraf takim takimetre takiye takiyye takke takla taklak taklavat taklip
  takograf takometre takoz takrip takrir takriz taksa taksimat taksimetre taksir taksirat taksonomi
  taksonomist takt takti taktir taktisyen takunya takva takı takımada takımyıldız takınak takıntı
  takırtı takızafer tal talakat talakıselase talan talaz talaş talebe talepname taler talih talika
  talil talim talimar talimatname talimgah talimgâh talimhane talimname talk talkım talkın talkşist
  taltif talveg talyum talâkat tamah tamamiyet tambur tambura tambölen tamgün tamik tamim tamirat
  tamirhane tampon tamtam tamu tamzara tan tanassur tandans tandem tandır tandırname tanen tango
  tangırtı tanin tank tanker tanksavar tanrıbilim tanrıça tansif tansiyometre tansık tantal tantana
  tantuni tanzifat tanzim tanzir tanılam tanıt tanıtı tapa tapan tapi tapir tapirgiller tapyoka tapı
  tapınak tapıncak tapınç tapırtı tar taraba tarafeyn tarak taraklılar taranga tarantula tarantı
  tarator taravet taraz taraça taraş tardiye taret tarh tarhana tarhiyat tarhun tarife tarihçe tarik
  tarikat tariz tarla tarlakoz tarlatan tarpan tarsin tartar tartarat tartura tartı tartım tarziye
  tarçın tarçıni tarçınî tarımbilim tasa tasaddi tasadduk tasallut tasallüp tasannu tasar tasavvuf
  tasavvufi tasavvufî tasavvur tasdi tasdikname tasfiyehane tasgir tashih taslak taslam tasma tasmim
  tasni tasnif tasrif tasrih tastir tasvip tasvir tasım tatar tatava tatbikat tatlısu tatula taun
  tav tavaf tavassut tavattun tavazzuh taverna tavhane tavsif tavsiyename tavukgiller tavuklar
  tavuksular tavulga tavus tavzif tavzih tavşan tavşancıl tavşangiller taya taydaş tayf tayfa tayfun
  tayfölçer tayfölçüm tayga taygeldi tayip taylak tayt tayyare tayyör tayın tazallüm tazammum
  tazammun tazarru tazim tazimat tazip tazir taziye taziyet taziz tazmin tazı taçsızlar taçyaprak
  taçyapraklı tağyir tağşiş taşak taşaron taşbebek taşbilim taşemen taşemengiller taşikardi taşizm
  taşkömür taşküre taşkıran taşkırangiller taşra taşsarımsağı taşıl taşılbilim taşıntı taşıt teadül
  teakup teali teamül tearuz teati teavün teba tebaa tebahhur tebaiyet tebarüz tebcil tebdil
  tebdilihava tebdilimekan tebdilimekân tebeddül tebeddülat tebeddülât tebellür tebellüğ teber
  teberru teberrük teberrüz tebessüm tebeyyün tebeşir tebligat tebriye tebyiz tebşir tecahül
  tecahülüarif tecahülüarifane tecanüs tecelli tecelliyat tecemmu tecennün tecessüm tecessüs tecezzi
  tecil tecim tecimen tecimevi tecrübi tecrübî tecviz tecziye tedafüi tedafüî tedahül tedai tedavül
  tedenni tedfin tedhiş tedip tediye tedris tedrisat tedriç tedvin tedvir teeddüp teehhül teehhür
  teemmül teenni teessüf teessür teessürat teessüs tef tefahhus tefahür tefarik tefcir tefe tefeci
  tefehhüm tefekkür teferruat teferrüç tefessüh tefevvuk tefeyyüz tefeül tefhim teflon tefrit tefriş
  tefrişat tefsir teftih teftiş tefviz tegafül teganni tehacüm tehalüf tehalük tehcir tehevvür
  teheyyüç tehir tehiriicra tehyiç tehzil tein teizm tekabbül tekabül tekalif tekamül tekapu tekasüf
  tekasül tekaüdiye tekbir tekboynuz tekdir teke tekebbür tekeffül tekel tekellüf tekellüm tekemmül
  tekerleme tekerrür tekerçalar tekessür tekevli tekevvün tekeşlilik tekfin tekfir tekfur tekila
  tekke teklifname tekme teknetyum teknikbilim tekniker teknisyen tekno teknoekonomi teknokent
  teknokrasi teknokratik teknopark tekrenkli tekrir teksesli teksif teksir tekst tekstür tektip
  tektonik tekvando tekvin tekzip tekâlif tekâmül tekâpu tekâsüf tekâsül tela telaffuz telaki
  telakki telalama telatin telaş telaşe telaşsız teldolap telef telefaks telefat teleferik telefilm
  telefonometre telefoto telefotografi telek teleke telekinezi telekomünikasyon telekonferans teleks
  telekız telem teleme telemetre telemetri teleobjektif teleoloji telepati teleradar teleradyoloji
  telesekreter telesime telesine telesinema telesiyej teleski teleskopik telfin telgraf telgrafhane
  telhis telin telis telkih telkin tellak tellal tellaliye telliturna tellâk tellâl tellür telmih
  teltik telve telvis telyazı telyazısı telâ telâffuz telâfi telâki telâkki telâlama telâtin telâş
  telâşsız telörgü telşehriye tema temadi temaruz temayül temayüz temaşa tembelhane tembelhayvan
  tembih tembihat tembul temeddüh temeddün temek temellük temenna temennah temerküz temessül temettü
  temevvüç temeyyüz temhir teminen temkin temlikname tempo temren temrin temriye temsiliyet tenafür
  tenakus tenakuz tenasüh tenasül tenasüp tenazur tencere tender tendon teneffüs teneffüshane
  tenevvü tenevvür tenezzüh tenezzül teneşir tenfiz tenge tenis tenkil tenkis tenkisat tenkiye
  tennure tenor tensik tensikat tensil tensip tente tentene tentür tenvir tenvirat tenya tenzih
  tenzil tenzilat tenzilirütbe tenzilât teogoni teokrasi teokrat teokratizm teoloji teorem teori
  teorist teorize tepe tepebaşı tepecik tepegözler tephir tephirhane tepi tepik tepir tepke terabayt
  terakki teraküm terane terapi terapist teras terasa teravi teravih terazi terbi terbiye terbiyevi
  terbiyevî terbiyum tercihane tercüman tercüme tere terebentin tereci tereddi terek tereke terekküp
  terementi terennüm teres teressüp terettüp tereya terfi terfian terfih terfik terhin terhis
  terimbilim teriyer terki terkin terkip terkiphane terlik terme termin terminatör terminoloji
  terminüs termit termitler termiye termiyonik termo termodinamik termoelektrik termofil termofor
  termograf termoiyonik termokimya termometre termoplast termoplastik termoplâst termos termosfer
  termosifon termostat termoterapi tersane tersevirme tersim tersyüz tertibat tertip terviç terzi
  terzihane terzil terörizm tesadüfî tesahup tesalüp tesbih tesdis teselli tesellüm teselsül
  tesettür teseyyüp teshil teshin teshir tesir tesisat teskere teskin teslih teslimat teslimiyet
  teslis tesmiye tespih tesri testere testis testosteron tesviye tesviyeruhu tetabuk tetanos tetanoz
  tetebbu tetikçi tetir tetkikat tetrahedral tetraklorür tetrasiklin tevabi tevafuk tevahhuş tevakki
  tevakkuf tevali tevarüs tevatür tevazu tevazuu tevazün tevbih tevcih tevdi tevdiat teveccüh
  tevehhüm tevek tevekkül teverrüm tevessü tevessül tevettür tevfik tevhid tevil tevki tevkif
  tevkifat tevkifhane tevkil tevliyet tevriye tevsi tevzi tevziat tevşih teyakkuz teyel teyemmüm
  teyzemler teyzenler teyzezade tezahür tezahürat tezek tezekkür tezellül tezelzül tezene tezevvüç
  tezgah tezgahtar tezgâh tezgâhtar tezhip tezkere tezkire tezkiye tezpişti tezvir tezvirat tezyif
  tezyin tezyinat teçhil teçhiz teçhizat teğelti teğet teğmen teşbih teşci teşekkül teşerrüf
  teşevvüş teşhir teşkilât teşmil teşri teşrif teşrifat teşrih teşrihhane teşrii teşrik teşrikimesai
  teşrin teşrinievvel teşrinisani teşriî teşt teşvikkar teşvikkâr teşviş teşyi ti ticaretgah
  ticaretgâh ticarethane tifdruk tifo tifüs tik tike tiksinti tilavet tilde tilmiz tilâvet timsahlar
  timus timüs tin tinel tiner tinka tipi tipo tipograf tipografi tipografya tipoloji tipoğraf tiraj
  tiramisu tiramola tirbuşon tirfil tirhandil tirhos tiriz tirle tirlin tirokalsitonin tiroksin
  tirosin tirpidin tirsi tiryak titan titanyum titr titrem titreşim tiyo tişört tofu toht tohum toka
  tokaç tokgözlü tokmak tokmakbaş toksikoloji toksikoman toksikomani toksin toksisite toksoplazma
  tokurcun tokurtu tokyo tol tolerans tolere tolkşov toluen tolüen tomak tomar tombala tombaz tombik
  tombil tombilik tombilika tombilya tomografi tomruk tomurcuk tonaj tonalite toner tonga tonik
  tonilato tonilâto tonmayster tonos tonoz topak topalak topaltı topatan topaz topaç tophane topik
  toplardamar toplaç toplugörüşme topluiğne topluluk toplumbilim toplumbilimsel toplumdaş
  toplusözleşme toplutaşım topograf topografi topografik topografya topoloji toponimi topoğraf
  topoğrafya toprakbastı toprakbilim toprakçıl topuk topukdöven topur topuz torak toraks torba
  toreador torero torik tork torluk torna tornado tornavida tornistan torpido torpidobot torpil
  tortu torum torun toryum tos tosbağa tost tosun totalitarizm totaliterizm totem totemizm totoloji
  toyaka toydan toyga toygar toygiller toynak toynaklılar tozan tozuntu tozşeker toğrul trader
  tradisyon trafo tragedya trahom trajedi trajikomedi trake trakeliler traksiyon traktör trakunya
  trampa trampet tramplen trankilizan trans transandantalizm transeksüel transformasyon
  transformatör transformizm transfüzyon transistor transistör transkripsiyon transliterasyon
  transmisyon transplantasyon transplântasyon transport transpoze trança tranş trap trapez tras
  trata travers traverten travesti travma travmatoloji traş trekking trend trençkot tretuvar treyler
  trias triatlon tribün triftong trigonometri trigram trikotaj triloji trilyoner trinketa tripod
  tripoli triportör triptik tritium triton trityum triyas triyo trişin trok trolcü troleybüs trombin
  trombon trombosit tromboz trombüs tromp trompet tropika tropizm troplar troposfer trotinet trotuar
  trotuvar trubadur trup truvakar tröst trük tsunami tuba tufan tufeyli tufeylî tuhafiye tulani tulu
  tuluk tulumba tulumlular tulumsular tulup tulyum tulânî tulû tulûat tuman tumağı tumba tumturak
  tumşuk tundra tungsten tunik turaç turba turboşarj turgor turkuvaz turna turnagiller turne turnike
  turno turnuva turp turpgiller turta turunç turunçgil turunçgiller tutacak tutak tutamak tutamaç
  tutanak tutarak tutarga tutarık tutaç tutkal tutku tutmaç tutsat tutturaç tutturgaç tutu tutulum
  tutya tuyuğ tuzak tuzukuru tuğ tuğbay tuğra tuğrakeş tuğyan tuş tvist tâbiiyet töhmet tömbeki tör
  töre törebilim törpü tövbe töz tüberkülin tüberküloz tüccar tüf tüfekhane tük tükenmezkalem
  tükürük tümbaşkalaşma tümbek tümce tümdengelim tümdevre tümdeğer tümeller tümevarım tümleç
  tümleşim tümsek tümör tümülüs tümür tünek tünik tüpgaz türap türban türbe türbedar türbin
  türbülans türdeş türenti türetim türev türkkupası türkkıyması türkuaz türkü türs türüm türüz tütsü
  tüyo tüze tüzelkişi tüzük tıbbiye tıbbî tıgala tıkaç tıksırık tıkım tıkırtı tılsım tımar tımarhane
  tınaz tıngırtı tını tıpa tıpkıbasım tıpkısı tıpkıçekim tıpırtı tırabzan tırak tıraka tıraş tırkaz
  tırmananlar tırmanıcılar tırmık tırnak tırpan tırpana tırtık tırtıl tırtır tırık tırınk tırıs
  tırıvırı tıs tıynet tığ ubudiyet udi udî ufki ufkuiş ufkî ufo ufunet uhde uhrevi uhrevî uhuvvet
  ukde uknum ulak ulam ulantı ulaç ulema ultra ultrason ultrasonik ultrasonografi ultraviyole ulufe
  uluhiyet ulum ulvi ulviyet ulvî ulûm umacı umar umde umman umre umu umumhane umumiyet umur
  unutmabeni unvan ur uran uranyum uray urağan urba urbanizm urgan urodel uruk urup us usantı usanç
  usare usavurum uskumru uskumrugiller uskumrumsugiller uskur uskuru ustabaşı ustalık ustuka ustunç
  ustura usturlap usturlâp usturmaça usturpa uterus utku uvertür uyak uyarlaç uyartı uyarım
  uydurmasyon uydurukça uygarlık uygulayımbilim uylaşım uyluk uyuşum uzaduyum uzam uzantı uzanım
  uzatım uzgörüş uziletişim uzlaşı uzlaşım uzlet uzo uzunbacaklılar uzuneşek uzunkuyruk uzunluk
  uzunçalar uzvi uzviyet uzvî uçaksavar uçanbalık uçandaire uçankale uçbirim uçdeğer uçkur uçkurutan
  uçmak uçman uçurum uğraşı uğru uğultu uşakkapan uşkun uşşak vaaz vadi vaftiz vaftizhane vagina
  vagon vagonet vagotoni vaha vahamet vahdaniyet vahdet vahşet vaiz vajina vajinal vaka vakanüvis
  vakar vakayiname vaketa vakfe vakfiye vaks vaktaki vakıa vakıfname vale valide valiz valör vamp
  vampir vana vanadyum vandal vandalizm vanilya vantilatör vantilâtör vantuz vapur varagele varak
  varaka varakpare vardabandıra vardela vardiya vargel vargı varidat varide varis variyet
  varlıkbilim varoluş varoş varsanı varsayım varsağı varta varyans varyant varyasyon varyete varyos
  vasektomi vasistas vasiyet vasiyetname vasıta vat vatka vatman vatoz vatvat vaveyla vaveylâ vaz
  vazektomi vazelin vazife vazo vazı vaşak veba veca vecibe vecize vedia vefa vefiyat vegan
  vejetalin vejetalizm vejetarizm vejetaryen vejetasyon vekalet vekaletname vektör vekâlet
  vekâletname veladet velayet velayetname veledizina veledrom velense velfecri velinimet veliyullah
  velodrom velur velvele velâdet velâyet velâyetname velûr vena ventilasyon veranda veraset verdi
  vere verecek verese verici verim vernik verniye veronika versiyon vertigo veryansın vesaire
  vesaitinakliye vesayet vesika vestiyer veston vesvese veteriner vetire veto vezaret vezikül vezir
  veziriazam vezne veznedar veçhe veçhile veçhişebeh viagra vibrasyon vibratör vibriyo vibriyon
  vicdani vicdanî vida vidanjör videokaset videokonferans vido vigla viglâ vikaye vikont vikontes
  viladi vilayet villa villâ vilâdî vilâyet vinter vinyet vip viraj virane virdizeban vire virgül
  virman viroloji virtüoz virtüöz virüs viski viskonsül viskoz viskozite vitellüs vites vitray
  vitrin viyadük viyak viyol viyola viyolonist viyolonsel viyolonselist vizite viziyer vizyon vizör
  vişnap vişne vodvil vokabüler vokalist volan volatilite vole voleybol volfram voli volkmen
  volontarizm volt volta voltaj voltametre voltamper voltmetre volân vombat vonoz votka voyvoda vuku
  vukuat vukuf vulva vuraç vuru vuruntu vuslat vuzuh vâris vükela vükelâ vülgarize vüzera vın
  vınıltı vırıltı vız vızıltı yaba yabani yabantırak yabanî yabgu yaderklik yadgerekirci yadigar
  yadigâr yafa yafta yahni yaka yakacak yakamoz yakarca yakarı yakaza yakin yaklaştırım yakmaç yakı
  yakım yakıntı yakınçağ yakışık yal yalamuk yalancıayak yalancıdolma yalavaç yalaz yalaza yaldız
  yalelli yalgın yalpa yalpı yalvaç yalı yalım yalıngöz yalıtım yalıyar yalıçapkınıgiller yamak
  yamaç yanak yananlam yanardağ yanay yancümle yandaş yandık yankesici yankı yankılanım yansıtaç
  yantümce yanyana yanödeme yanürün yanıkara yanılgı yanılsama yanıltmaç yanıltı yanışölçer yapak
  yapalak yapağı yapboz yapkın yaprak yapsatçı yapıbilim yapık yapıncak yapıntı yapıt yapıştırıcı
  yarabbi yaradan yaradancılık yaradılış yarak yarasa yarasalar yaratık yaratım yaraşık yarbay yarda
  yardak yaren yarga yargıç yarka yarkurul yarlığ yarpuz yarüağyar yarıfinal yarıgölge yarıküre
  yarımada yarımay yarımgün yarımküre yarıntı yarıyıl yarışım yasmık yassısolucanlar yastağaç yastık
  yatakhane yatağan yatkı yatsı yatuk yatuğan yatı yatım yavaşa yave yaver yavru yavrucak yavrucağız
  yavsı yavuklu yavşak yavşan yaygara yaygı yaylak yaylım yayçizer yayılım yayım yayındırma
  yayınispi yayınispî yayıntı yayınım yazanak yazarkasa yazaç yazboz yazgı yazman yazmaç yazıbilim
  yazıhane yazıişleri yazım yazınbilim yazıt yağcı yağdanlık yağhane yağlıboya yağmurcun yağmurluk
  yağmurölçer yağrın yağölçer yağı yağıltı yağır yağışölçer yaşambilim yaşantı yaşatım yaşmak yaşıt
  yedeksubay yediemin yediler yegah yegan yegâh yegân yeis yekdiğeri yeke yekun yekûn yekün yele
  yelek yelin yelken yelkesen yelkovan yelkovangiller yelkıran yelpik yelve yelyazar yelyutan
  yelölçer yemekaltı yemekhane yemeni yemiş yemişen yengen yengeç yengi yeniay yenibahar yenidoğan
  yenidünya yenilgi yenilik yeniyetme yeniçağ yeniçeri yerberi yerbilim yerbilimsel yerdegezen
  yerdeğiştirme yerdeş yeregeçen yerey yereşeği yergi yeridir yerküre yerleşke yerleştirim
  yermerkezli yeryüzü yeröte yeterlik yetersayı yeti yetimhane yetişek yetişim yetiştirim yetke
  yevmi yevmî yeygi yeşerti yeşilay yeşilbağa yeşilbaş yeşilbiber yeşilfasulye yeşilkertenkele
  yeşilsazan yeşilzeytin yeşilçekirge yeşim yilbik yinelgen yirmibir yirmigen yitim yitirim yiv
  yivaçar yiyim yiyinti yoga yogi yokoğluyok yokum yolak yoldaş yoldüzler yolgeçen yolluk yom yoma
  yonca yonda yonga yongar yontu yordam yorga yorgan yortu yosun yoğ yoğaltım yoğrum yoğunlaç
  yoğunlukölçer yoğurthane yuan yukaç yulaf yular yuma yumruk yumurcak yumurtakökü yumurtlayanlar
  yumuşakçalar yuna yunak yunusgiller yurdu yurttaş yusufçuk yutak yutum yuva yuvak yuvar yuvarölçer
  yuvgu yâd yâran yâren yârüağyar yönelim yönelteç yöneltim yönerge yönetke yönetken yöney yöneylem
  yönseme yöntembilim yöre yörekent yörünge yücelim yücelti yüklem yüklenim yüklük yükseklikölçer
  yükseklisans yüksekokul yükseköğrenim yükselim yükselteç yükselti yüksük yüküm yülgü yürürçalar
  yürüteç yürütüm yüzbaşı yüzbinler yüzde yüzey yüzgeçayaklılar yüzgöz yüznumara yüzsuyu yüzük yıkı
  yıkıntı yılanbaşı yılancıl yılangiller yılaniğnesi yılanyastığıgiller yıldırımkıran yıldırımsavar
  yıldızbilim yılgı yılkı yırtmaç yırtıcılar yığılım yığım yığın yığınak yığıntı yığışım zaaf
  zabitan zabıta zabıtname zadegan zadegân zafiyet zafran zahire zahmet zahter zakkum zakkumgiller
  zamandaş zamandizin zamandizinsel zamane zamanuyumsuz zamazingo zambak zambakgiller zamir zamk
  zamkinos zamkıarabi zamkıarabî zamme zanaatkar zanaatkâr zangoç zangırtı zanka zaparta zaping zapt
  zaptiye zapturapt zar zarafet zarf zargana zarkanatlılar zarp zarta zaruret zaruriyet zat
  zatülcenp zatürre zatıali zatıalileri zatıaliniz zatıâlileri zatıâliniz zaviye zayiat zayii zayiçe
  zaç zağ zağanos zağar zağara zeamet zeban zebani zebanî zebella zebellâ zebra zede zefir zehap
  zekat zekavet zeker zekâ zekât zekâvet zelve zelzele zemberek zembil zemheri zemzem zen zenaatkar
  zencefil zencefilgiller zenci zencir zencirek zenne zephiye zeplin zer zerdali zerde zerdeva
  zerdeçal zerk zerre zerzevat zevahir zevat zevce zeveban zevkiselim zevkusefa zevküsefa zeybek
  zeyilname zeytingiller zeytinlik zifaf zifin zifir zift zigon zigot zihaf zihniye zilhicce zilkade
  zillet ziloti zimamdar zimmet zimmi zimmî zina zinakar zincifre zincir zincirkıran zindan
  zindandelen zir zirai ziraî zirkon zivircik ziyafet ziyan ziyaretgah ziyaretgâh ziynet zloti zoka
  zombi zona zooloji zoospor zootekni zoralım zorgu zorunluk zuhur zuhurat zuhuri zuhurî zula zum
  zurna zurnazen zübde zührevi zührevî zükam zükâm zülfaris zülfaruz zülfüyar zülfüyâr zümre zümrüdi
  zümrüdî zürafa zürafagiller zürefa zürra zürriyet züyuf zıbın zıddiyet zıh zıkkım zılgıt zımba
  zımbırtı zımni zımnî zımpara zıngıltı zıngırtı zıp zıpka zıpkın zıpzıp zır zırnık zırva zırzır
  zırıltı zıvana âdem âdemiyet âdemotu âdet âlem âraz âşıktaş çadıruşak çadıruşağı çafçaf çakalboğan
  çakaloz çakar çaker çakkal çakmak çakra çakı çakıldak çakıltı çakım çakın çakıntı çakırdiken
  çakırdoğan çakşır çalacak çalap çalgı çalgıhane çalgıç çalkak çalkantı çalkar çalkağı çalkı çalmaç
  çalpara çaltı çalı çalım çalıştay çalıştırım çalışım çam çamaşırhane çamgiller çamlık çamuka
  çamurcuk çamurcun çamça çamçak çan çanakyaprak çanakçı çandı çangal çangırtı çapa çapak çapanoğlu
  çapari çaparız çapra çaprak çaprazölçer çapul çapula çapulcu çaput çapçak çar çardak çardaş çargah
  çargâh çariçe çark çarka çarkçıbaşı çarkıfelek çarkıfelekgiller çarmıh çarmık çarpma çarpı çarpım
  çarpıntı çartır çarçur çarık çarşaf çarşı çasar çatana çatapat çatkı çatpat çatra çatur çatırtı
  çatışkı çavalye çavdar çavdarmahmuzu çavela çavun çavşır çayan çaydanlık çaygiller çayhane çaykara
  çayır çaça çaçaça çağa çağanak çağanoz çağlar çağlayık çağnak çağrım çağrışım çağıltı çağırtkan
  çağırtmaç çağırtı çağırım çebiç çecik çedar çedene çedik çehre çekberi çekecek çekek çekel çekelez
  çekem çekemez çeker çeki çekidüzen çekiliş çekimölçer çekince çekinti çekirge çekiç çekiçhane
  çekişte çekmece çektiri çekyat çekçek çekül çelek çelen çelenk çelenç çelgi çelikhane çelim
  çelişki çello çelme çelmik çeltek çeltik çembalo çember çemen çemiç çemçe çene çenek çenet çengel
  çengelliiğne çengi çengüçegane çeper çepez çepin çepiç çerağ çerez çerge çeri çeribaşı çerkezlik
  çerkeztavuğu çermik çerviş çerçi çerçöp çetele çetene çetnik çevgen çevirge çevirgeç çevirgi
  çeviri çevirim çevirmen çevrebilim çevrel çevren çevri çevrim çevrinti çevriyazı çeyiz çeç çeçe
  çeşme çeşmibülbül çeşni çiftehane çiftetelli çiftkutup çiftlik çiftteker çiftyön çiftyıldız
  çilehane çilek çilenti çilingir çimbali çimek çimen çimento çimçek çingene çingenepalamutu
  çinkograf çinkografi çintiyan çinçilya çinçilyagiller çip çipilti çipo çipura çir çiriş çis
  çisenti çita çitari çiten çiti çitlembik çitme çitmik çivi çiviyukarı çiy çizburger çizecek çizel
  çizelge çizem çizenek çizer çizge çizgifilm çizgiroman çizi çizim çizinti çizme çiçeğigiller
  çiğbörek çiğde çiğdem çiğin çiğindirik çiğköfte çiğlik çiğnek çiğnemik çiş çişik çoban
  çobanaldatan çobanaldatangiller çobanpüskülügiller çocukcağız çocukluk çocukçu çokal çokgen
  çokişlemci çokluortam çokrağan çoksatar çokterimli çokyüzlü çoluk çolum çomak çomar çopra çopurina
  çotanak çotira çotiragiller çotra çotuk çoğaltım çoğalım çoğurcuk çubuk çucu çuha çuhadar çuhçuh
  çuka çukulata çukur çul çulha çulluk çullukgiller çultar çupra çuvaldız çuşka çökek çökelek
  çökelge çökelti çöküm çöküntü çöl çölyak çömez çömlek çömçe çöpleme çöplük çöpçatan çöpçatanlık
  çöpçü çördek çörek çöreotu çörkü çörten çörtü çöven çözelti çözgü çözülüm çözüntü çözünürlük
  çöğüncek çöğür çük çükündür çükür çıban çıbanbaşı çıdam çıkacak çıkak çıkarma çıkarsama çıkartı
  çıkarım çıkra çıkrık çıkrıkçın çıktı çıkı çıkın çıkıntı çıkıt çılan çılbır çıma çımbar çınargiller
  çınayaz çıngar çıngı çıngıl çıngırak çıngıraklıyılan çıngırdak çıngırtı çıpa çıpı çıpır çır çıra
  çırak çırakma çırakman çıramoz çırağ çırnık çırpma çırpı çırpıcı çırpıntı çırçıl çırçır çıt çıta
  çıtlık çıtpıt çıtçıt çıtırtı çıvgar çıvgın çığ çığa çığlık çığıltı çığırtkan çığırtı çığırış öbek
  öcü öd ödem ödence ödenti ödev ödyometre ödün ödünc ödünleşim öge öglena öglenagiller öke öksü
  öksürük öksüzdoyuran öksüzsevindiren ökçe öküz öldürüm ölet ölçüm ölçüt ölüdoğa ömrühayat önad
  önalan önalım önanlaşma önayak önbaşvuru önbellek önbeyin önbildirim önbilgi önbilim öncel öndelik
  öndenetim öndeyiş önek önel önerti önesürüm öneze öngörü öngöğüs öngün öninceleme önizleme önişlem
  önişlemci önkol önkoşul önlisans önlük önoloji önplan önrapor önses önsezi önseçici önseçim
  önseçmen önsoruşturma önsöz öntasar öntaslak önvurgu önyargı önyükleme önyüzbaşı önçalışma önödeme
  öpücük örcin ördek ördekgiller örek öreke ören örf örge örgen örk örneklem örs örtbas örtenek örtü
  örü örük örüm örümcek örümcekler örümceğimsiler örüntü östaki östrojen ötanazi öteberi ötedil
  ötleğen ötleğengiller ötleği ötre ötürük öveç övgü övünek övüntü övünç özalgı özbağlanım
  özbağışıklık özdek özdenetim özdevim özdevin özdevinim özdeyiş özdeğer özdirenç özek özeleştiri
  özelge özendiri özeni özenti özenç özerklik özezer özgeçmiş özgüven özkaynak özlenti özne
  öznitelik özodun özsaygı özsermaye özsu özsöz özuzay özvarlık özvektör özveri özyapı özyaşamöyküsü
  özyeterlik özyönetim özüt özışın öğe öğrek öğrenek öğreti öğürtü öğütlü üdeba üfleç üfürük üfürüm
  ülen üleştirim ülfet ülger ülkü ülküdaş ülser ültimatom ültrason üluhiyet ülûhiyet ümera ümmet
  ümmi ümmî ümran ümük ündeş üniforma üniformite ünite ünlem ünsiyet ünvan ürat ürbanizm ürem üremi
  üreteç üretra ürkü ürküntü ürografi ürokültür üroloji ürperti ürtiker üryani üryanî üsera üsküf
  üsküre üslup üstben üstbenlik üstbilgi üstbirlik üstenci üsteğmen üstinsan üstlenim üstsubay
  üstyapı üstyönetim üstçavuş üstçene üstübeç üstünyapım üstüpü üstüvane üstüvani üstüvanî ütopi
  ütopya üvendire üveyik üvez üzengi üzenti üzgü üzlük üzme üzünç üçayak üçetek üçgül üçler üçtaş
  üçteker üğrüm üşenç üşniye üşüntü ıcığı ıhlamur ıhlamurgiller ıhma ıkıntı ılgar ılgım ılgıncar
  ılgıngiller ıltar ılıca ıncalız ırakgörür ırgat ırgatbaşı ırki ırkiyat ırktaş ırkî ırmak ırz ırıp
  ısdar ısfahan ıska ıskarmoz ıskarta ıskarça ıskat ıskaça ıskonto ıskota ıskuna ıslah ıslahat
  ıslahhane ıslık ıspanak ıspanakgiller ıspanaklar ıspatula ıspazmoz ıstaka ıstakoz ıstakozlar
  ıstampa ıstar ıstavroz ıstıfa ıstıla ıstılah ıstırap ıstırar ıstırari ıstırarî ısı ısıcam ısıdam
  ısıdenetir ısırgan ısırgangiller ısırgın ısırık ısıyayar ısıölçer ıtlak ıtrah ıtri ıtriyat ıtrî
  ıttıla ıtır ıydiye ızdırap ızgın ızrar ıztırar ığrıp ığıl ışkı ışkırlak ıştın ıştır ışıkkesen
  ışıkküre ışıkölçer ışıkölçüm ışılak ışıltı ışın ışınetki ışınetkin ışınlılar ışıntı ışınölçer
  ışınım ışınımölçer ışıtım şaban şablon şadan şadırvan şafi şaft şaful şahadet şahadetname şahap
  şahdamar şahika şahmeran şahmerdan şahne şahniş şahnişin şahsiyat şahsiyet şahtere şahteregiller
  şahtur şaibe şaire şakak şakayık şaki şakir şaklaban şakuli şakulî şakıldak şakırtı şakşak şal
  şalak şalaki şalakî şale şalgam şalt şalter şalupa şalvar şama şaman şamandıra şamar şamaroğlanı
  şamata şambaba şambabası şambrel şambriyel şamdan şamfıstık şamfıstığı şampanya şampuan şan şandel
  şangırtı şanjan şanjman şano şanson şansonet şansölye şantaj şantiye şantuk şantung şantör şantöz
  şanzıman şap şapel şaperon şaphane şapirograf şapka şaplak şapırtı şaraphane şarapnel şarbon
  şarjör şark şarkiyat şarküteri şarlatan şarpi şartname şaryo şarıltı şase şasi şat şataf şatafat
  şathiyat şathiye şato şavul şayak şayia şayka şaşaa şe şeamet şeb şebabet şebboy şebeke şebekler
  şebiarus şebiyelda şebnem şecere şecerename şedaraban şeddadi şeddadî şedde şef şeftali şehadet
  şehadetname şehbender şehla şehlâ şehname şehnaz şehnazbuselik şehnişin şehremini şehriye
  şehvaniyet şehvet şehzade şekavet şekel şekerciboyası şekerleme şekerpare şekilbilim şekildaş
  şekva şelale şelek şelf şelâle şem şema şemail şempanze şems şemse şemsiye şendere şeniyet şenlik
  şerait şerare şerbet şeref şerefe şerefiye şergil şerh şerha şeriat şerik şerir şeritgiller
  şeritler şetaret şevk şevkefza şevket şeyhülislam şeyhülislâm şeytanet şeytaniğnesigiller
  şeytanılain şezlong şeş şeşbeş şeşcihar şeşidü şeşper şeşyek şeşüdü şeşüse şiar şif şifa şifahane
  şifoniyer şifonyer şifre şikar şikayetname şikâr şikâyet şikâyetname şile şilem şilep şilin şilte
  şimdikiler şimendifer şimiotaksi şimiotropizm şimşirgiller şip şipşakçı şiraze şirden şirk
  şirpençe şiryan şirürji şist şita şitaiye şive şizofren şizofreni şişek şişhane şişkebap şlempe
  şnitzel şnorkel şofben şokola şolo şorolo şort şose şoset şoson şoven şovenist şovenizm şovmen
  şovrum şuara şubara şufa şule şumul şura şurda şurup şut şuur şvester şâhıs şöbiyet şöför şöhret
  şölen şömine şömiz şömizye şönt şövale şövalye şûra şüfa şüheda şükran şüreka şürekâ şüyu şıkırtı
  şıkşık şınav şınfırtı şıngıl şıngırtı şıp şıpka şıpsevdi şıpıdık şıpırtı şıpşıp şıra şırak
  şıraölçer şırlağan şırıltı şırınga şıvgın)
  (N))
((bininci dokuzuncu milyonuncu sekizinci sekseninci yedinci) (N) (NUM))
(düşün (N) (V ($COUNT 127)))
((ada aktar buluş görüş) (N) (V ($COUNT 15)))
((kapan uğraş çağla öze ısın) (N) (V ($COUNT 3)))
((büyü gönder tanı tartış) (N) (V ($COUNT 31)))
((bul kazan) (N) (V ($COUNT 63)))
((ata gider karış uğra yansı) (N) (V ($COUNT 7)))
(çek (N) (V (AORIST LOW) ($COUNT 127)))
((bas gez tak) (N) (V (AORIST LOW) ($COUNT 3)))
((bit duy kes) (N) (V (AORIST LOW) ($COUNT 31)))
((düş say) (N) (V (AORIST LOW) ($COUNT 63)))
((çal çöz) (N) (V (AORIST LOW) ($COUNT 7)))
((ağ ban bat bük büz em es fırt it kep kok kov pus sal sap sav ser sik sürç süs tart tün tüs tüy tın
  yak yas yay yel yen yont yır çat çav çağ çim çit)
  (N) (V (AORIST LOW)))
((kayır çığır) (N) (V (DROP PLUS)))
((halet hasret hitabet zulmet) (N) (V (SOFT PLUS) (AORIST LOW)))
((abra aklan alış andırış antrepola apış ardıl ayala ayla azlol bakış bağdaş bağrış beze biliş boya
  bula buzla bükün bürün büğe büğet dalaş denet dergile diren doku dövüş düze eniyile ergi esele
  etenele eğir fetheyle fıkra göze güreş hasrolun hazırol hissol imren izlencele kafala kana kargı
  kayral kayşa kaşan konservele kumla kösnü küre kütle kına kıyın kışla mikrop oynaş oyulga polar
  pusula sancı sarkıt saya sıva sığa tavla tuzla tuğla tümlev türe yama yaran yatır yayla yumur
  çakıl çalar çavlan çekiş çile çise çökel çözüş çıkış ökse ölçer öğün üleş üre ıra ıskala)
  (N) (V))
(iki (NUM ($COUNT 127)))
(bin (NUM ($COUNT 127)) (V (AORIST LOW)))
(üçüncü (NUM ($COUNT 15)))
(on (NUM ($COUNT 15)) (V (AORIST LOW)))
((beşinci buçuk dokuz otuz trilyon yirmi) (NUM ($COUNT 3)))
(kırk (NUM ($COUNT 3)) (V (AORIST LOW)))
((beş birinci) (NUM ($COUNT 31)))
((ikinci milyar milyon üç) (NUM ($COUNT 63)))
((birer dördüncü sekiz sıfır) (NUM ($COUNT 7)))
(dört (NUM (SOFT PLUS) ($COUNT 31)))
((altmış altmışıncı altı altıncı beşyüz biner buçukar buçukuncu doksan doksanar doksanıncı dokuzar
  dörder elli ellinci ellişer ikişer katrilyon katrilyonar katrilyonuncu kentilyon kırkar kırkıncı
  milyarar milyarıncı milyonar onuncu otuzar otuzuncu sekizer seksen seksener sıfırar trilyonar
  trilyonuncu yedi yedişer yetmiş yetmişer yetmişinci yirminci yirmişer yüzbinlerce yüzer yüzüncü)
  (NUM))
(onar (NUM) (V))
((açıkla belirt düzenle getir göster konuş kullan) (V ($COUNT 127)))
((artır dile etkile geliştir görün götür hatırla hedefle içer kapat kurtar kurtul paylaş planla
  savun seçil tamamla topla tutukla vur yakala yarat yayımla yayınla yürü yürüt yılla çatış öldür
  üret)
  (V ($COUNT 15)))
(ol (V ($COUNT 2047)))
((başla bil bulun gör iste söyle çalış) (V ($COUNT 255)))
((amaçla anımsa azalt barın bağda bağla besle beğen borçlan bozul boşver danış denetle dolaş doldur
  dönüş düzelt düşür gecik gerile gözük ilet imzala kapsa kaybol ona oyla pazarla saldır selamla
  seslen sorgula soyun sula suçla sırala uzan uzlaş uçuş yakış yayıl yenile yetiş yücel çarpış
  çözümle öner önle üstlen üzül şaşır)
  (V ($COUNT 3)))
((anla ayrıl belirle benze değerlendir değiş geliş geçir hazırla incele izle otur soruştur sürdür
  ulaş vurgula yarala ye yüksel öde öl öğren)
  (V ($COUNT 31)))
((gel ver) (V ($COUNT 511)))
((anlat bekle bırak dur katıl oku oluş oyna sağla taşı uygula) (V ($COUNT 63)))
((anlaş azal başar başvur bitir dayan destekle değin dinle duyur edin ekle eleştir engelle harca
  ilerle ilgilen işle kalkın karşıla kaynaklan kutla patla sağol sevin takıl unut yaklaş yanıtla
  yargıla yitir yönet öngör)
  (V ($COUNT 7)))
(yap (V (AORIST LOW) ($COUNT 1023)))
(gir (V (AORIST LOW) ($COUNT 127)))
((bur doğ um yet) (V (AORIST LOW) ($COUNT 15)))
((bak çık) (V (AORIST LOW) ($COUNT 255)))
((dol kon koş sez seç) (V (AORIST LOW) ($COUNT 3)))
((sat sor sun tut) (V (AORIST LOW) ($COUNT 31)))
((dön sev sür) (V (AORIST LOW) ($COUNT 63)))
((giy kalk kork uy çarp çiz) (V (AORIST LOW) ($COUNT 7)))
((alıkoy bert biç boğ burk buy böl bört bös bık cay coş cıv del der değ deş doy dök döv döğ dür dürt
  düğ ez eğ fıy ged ger gev göm göy ir irk iv kap kert kop kus kıp kırp kıy ov piş pıs sanç sar sark
  sars serp sil silk siy sok sus sök sön söv sün sürt süz sın sız sıç tap tep tüt tık tırs varsay
  vazgeç yed yenç yit yon yor yort yum yun yut yık yırt yığ çel çent çiv çök çöm çöğ çırp çıv ölç öp
  ör ört öt öv ürk üt üz üş şaş)
  (V (AORIST LOW)))
((ayır çağır) (V (DROP PLUS) ($COUNT 3)))
(çevir (V (DROP PLUS) ($COUNT 7)))
((buyur evir kavur savur soğur sıyır) (V (DROP PLUS)))
(bahset (V (SOFT PLUS) (AORIST LOW) ($COUNT 1)))
(git (V (SOFT PLUS) (AORIST LOW) ($COUNT 255)))
((reddet seyret) (V (SOFT PLUS) (AORIST LOW) ($COUNT 3)))
(kaybet (V (SOFT PLUS) (AORIST LOW) ($COUNT 31)))
(kaydet (V (SOFT PLUS) (AORIST LOW) ($COUNT 63)))
(hisset (V (SOFT PLUS) (AORIST LOW) ($COUNT 7)))
((addet affet ahdet ahzet akdet akset aktet altet arzet atfet ayırdet ayırtet azlet azmet bahşet
  başet cebret cehdet celbet cemet cezbet dahlet danset darbet defet defnet devret dit emret farket
  farzet faslet feshet fethet gadret garket gasbet gaslet gaspet guslet göçet güt haccet haczet
  haket hakket hallet hamdet hamlet hapset haptet harbet hatmet hazfet hazmet hazzet hicvet hükmet
  hıfzet kabzet kahret kastet katet katlet kesbet keyfet keşfet küfret lağvet leffet lütfet mahvet
  malet masset menet meshet methet mevzuubahset meylet mezcet naklet nakzet nakşet nasbet nefyet
  nezet nezret neşret nükset parket rakset raptet recmet rehnet rekzet resmet sabret sarfet serdet
  setret sevket sözet süregit sırret tabet tayyet terket vadet vakfet vazet vehmet yoket zammet
  zannet zaptet zehret zemmet zerket zikret şakket şükret)
  (V (SOFT PLUS) (AORIST LOW)))
((aban abart abrakadabrala acık acılan acın acındır acış adakla adaklan addol addolun adlan adresle
  adımla afalla affeyle affol affolun afişle aforozla afsunla afyonla agula aharla ahla ahırla
  akaçla akbas akla aksa aksat aksilen aksır akçala akçıllan akılcılaş akıllan akıt akşamla alacala
  alacalan alakalan alala alazla alaşımla aldan aldat aldır alevle alevlen algıla alkışla alla
  alolaş altla alçal alçalt alçıla alıkon alıkonul alımla alın alındıla alıntıla alıştır ambalajla
  ambarla amonyakla anaforla anahtarla andiç andır andıçla anketle anlamlan ansı antlaş anıkla anır
  anıştır apazla aprele arabul arakla arala aran arayüzle araştır ardaklan ardış ardışımla argaçla
  arkala arlan arsızlan artakal artda arttır artıkla arzeyle arzol arzula arıkla arıla arın arıt
  arızalan arşivle arşınla asfaltla aslol astarla asılan ateşle atkıla atla atlat atış atıştır avla
  avlan avun avurtla avut avuçla ayakla ayaklan ayarla ayart ayazla aydınlan aydınlat aykırıla aylan
  ayrılış ayrımla ayrımsa ayrıntıla ayrış aytış ayıkla ayıl ayıpla azarla azlolun azotla azımsa azıt
  azış açkıla açıla açımla açın açınsa ağalan ağar ağaçla ağdala ağdalan ağdır ağla ağna ağıla
  ağıllan ağın ağırla ağırsa ağırşaklan ağızla aşağıla aşağısa aşer aşla aşıla aşın aşırt babalan
  badanala badikle baharatla bahşol bakakal bakın ballan baltala balyala balyozla balıkla bandajla
  bandır bangırda banla bantla barikatla barklan barılan basamakla baskıla bastır basınçla batır
  bavlı bayatla bayatsı bayramlaş bayıl bağdala bağlantıla bağlaş bağımla bağıntıla bağıtla bağıtlan
  bağışla bağışıkla başakla başatla başgöster başkaldır becelleş becer bekin bekit bele beler belet
  belgele belgile belikle belinle belir belitle belle benekle beneklen bengile benilde benimse
  benimset benlen benzet benzetimle benzinle bereketlen berele berelen berki berkin berkit besele
  bestele betimle betonla beyazla beyazlan bezekle bezele bezil bezirle bezle beşle biberle bildir
  bildiriş bileş bilgilen bilinçlen bilmezle bindir biniş biple birik birikiş birle birleş bitiş
  bitle bitlen bitümle bizle biçemle biçimle blokla bocala bodosla bohçala bokla bolal bolar bollan
  bombala boncuklan bordala boyala boyla boynuzla bozar bozdur bozla bozun bozuş boğasa boğazla
  boğumla boğuş boşa boşal boşan boşat boşla briketle buda budaklan bukağıla bulan bulaş bulgula
  bulgurla bulundur bulutlan bumla buna bunal burgula burunla buruş buruştur buyrul buzağıla buzlan
  buğula böbürlen böceklen böcelen bölgele bölümle bölüntüle bölütle bölüş bürü bütçele bütünle
  büyüklen büyükse büyükset büyüle büyült büyümse büyüt büzgüle büzüş bıktır bıkış bılkı bıngılda
  bırakış bıyıklan bıçakla camla canlan carla cavla caydır cayırda cazırda cedelleş celallen
  celâllen cemilen ceple cerahatlen cesaretlen cevapla cezalandır cezbelen cicozla cilala ciltle
  cilvelen cilveleş cilâla cimcikle cinlen cisimlen ciyakla contala copla coşkulan cukkala cumbala
  cumbulda cumburda cöreklen cücüklen cüretlen cılızla cımbarla cımbızla cırla cırmala cırnakla
  cırtla cırılda cıvatala cıvı cıvıkla cıvıklan cıvılda cıvıldaş cıvıt cıyakla cıyırda cızla
  cızıktır cızılda cızırda dadan dala dalat daldır dalgalan dalla damarlan damgala damıt dangılda
  dangırda daral darbele darıl davran daya dayakla dayanış dayat dayatış dazla dağla dağıl dağıt
  debelen dedir defle defol dehle dehşetlen delep delilen delille delir demetle demirle demle dene
  deneyimle deneyle dengele denkle densizlen denşir depola depren depreş derecele derinle deriş
  derle dertlen dertleş desenle destele detayla deterjanla devin devit devral devrol devşir deyiver
  değdir değerle değerlen değille değir değirmile değnekle deşele didikle didin didiş dikel dikil
  dikizle dikle diklen dilen dilimle dilin dillen dinamitle dincel dindir dinel dingilde dinlen
  diple dipçikle dire direnle diret direş dirgenle dirsekle dizele dizginle dizile dizinle dizle
  dişe dişeğile dişle dokun dola dolan dolandır dolayla doluk doluş domal domuzlan dona donakal
  donan donat dopingle dorukla dosyala doyur doğaçla doğra doğrul doğrula doğur duldala dumanla
  durakla duraksa durala durdur durul durula duvakla duygulan duyumla duyumsa duşakla döktür dökümle
  dökün döküş dölle dönele dönen dörtle dövün döğün döşe düdükle dürtükle dürtüş dürtüşle dürümle
  düvesi düzel düzeçle düzgele düzgüle düzle düzüş düğmele düğümle düşeyaz düşgel düşle düşümdeş
  düşündür dımbırda dımbırdat dıngılda dırdırlan dırlan dırlaş dızla dışalımla dışarla dışavur
  dışkıla dışla dışsatımla ebele ebrula edeplen ederle efelen efkarlan efkârlan efsunla eklemle
  eksil ekşit ele elegeçir elektrikle elen elkoy elle elver emayla emdir emekle emiş emle emreyle
  emzir encikle endazele endeksle endişelen endükle ene enen enikle ensele envanterle ençoklaş epri
  erginle ergit ergür eri erin erit eriş erkeklen erkle erse ertele esaslan eseflen esenle esindir
  esinle esirge esle esne esri etekle eterle etiketle etlen ever evetle evhamlan evinlen evlekle
  evlen evril evriş evse eyerle eyle eyleş ezberle eğele eğil eğit eğiş eğle eğlen eğleş eğril eğrit
  eşele eşgüdümle eşikle eşin eşitle eşkoş eşle eşlemle eşzamanla faksla farzol farı faturala
  faydalan felfelle fenlen ferahla feyzal fidele fihristle filarizle filizle filtrele filârizle
  fingirde fingirdeş firketele fiskele fitille fitle fitnele fiyatla fişekle fişle flitle fokurda
  fonla formatla fosfatla fosforla fosla fosurda fotoğrafla foşurda frenle frezele fulle fönle
  füzele fıkrat fıkırda fıkırdaş fırla fırtla fırttır fırçala fırılda fırınla fısfısla fısla
  fıstıkla fısılda fısıldaş fısırda fıttır fıçıla fışkıla fışkır fışla fışılda fışırda gacırda
  gadrol gagala gakla galvanizle gamlan gammazla garantile garipse gayretlen gazaplan gazelle gazla
  gaşyol geber gebrele gecele geciştir gedil gemle gencel genelle genişle genleş gerekse gereksin
  gerekçele gerin gerçekle gevele gevezelen gevre gevret gevşe gezele gezin gezle geçerle geçgeçle
  geçin geçitle geçiş geçiştir geğir giciş gidiş girenle giyin gizle gocun grupla gucurda gugılla
  gurkla gurla gurulda gururlan göbeklen göler gölgele gölle gömüle gönyele gönüllen gördür göresi
  görevlen görgülen görüntüle gösterimle gövdelen göver göynü göyün gözet gözetle gözle gözlemle
  gözyummak göçür göğer göğüsle gübrele gücen gücümse güdele güderile güdüle güdümle gülümse
  gülümset gülüş gümbürde gümle gümrükle gümüşle güncelle güneşle günle günüle gürle gürülde güvelen
  güvencele güzle güçlen güçsün gıcıkla gıcırda gıdakla gıdıkla gırgırla gırtla gırtlakla haberleş
  hacamatla haddele hafifle hafifse hafızla hakla halelen halellen halkala hallen halleş hallol
  hamla hamurla hançerle hapazla hapsol hapşır hararetlen harekele hareketlen harelen haritala harla
  harmanla harılan harılda hasetlen hastalan hasırla hatılla havalan havla havuzla hayalle haydala
  haydat haykır hayla hayıflan haçla haşla haşılla haşırda hecele helallaş helalleş helecanlan
  helmelen helâlleş herekle hesapla hesaplaş heveslen heyecanlan hiddetlen hidrojenle hikayele
  hikâyele hislen hizala hiçle hohla homurda homurdan hopla hopurda hopurdat horla horlan horozlan
  hortla hortumla horulda hoşgel hoşgör hoşlan hoşlaş hudutlan huylan huysuzlan huzursuzlan höpürde
  höykür hükmol hüngürde hüzünlen hırla hırpala hırslan hırılda hırıldaş hızlan hıçkır hışla hışılda
  hışımlan hışırda ifilde ihbarla ihtiyarla ikile ikileş ikirciklen ikizle iklimle ikonlaş ilaçla
  ilen ilgile ilikle ilintile iliş ilmekle ilmikle iltihaplan ilâçla imgele imle incel incin incit
  indeksle indir indirge indükle inekle inilde inile inle ipile iple ipliklen ipotekle irdele
  irinlen irkil isle ispatla ispiyonla isteklen istifle itekle itele itiş itlen ivedilen içerle içir
  içit içlen iğdişle iğnele iğren işaretle işbırak işe işit işkillen iştahlan jiletle jurnalle
  jölele kabadayılan kabakla kaballa kabar kablola kabuklan kabullen kadastrola kademele kadrajla
  kafesle kahpelen kahreyle kahrol kahırlan kakala kakı kakırda kakış kalafatla kalakal kalayla
  kalburla kaldır kalgı kalkış kalıpla kalıplaş kamala kamaş kamçıla kanatlan kancala kandır
  kangalla kanla kanlan kantarla kanıklan kanıksa kanır kanıtla kanıtsa kapa kapaklan kaparozla
  kapla kapıl kapılan kapış karala kararla karat karbonatla karbonla kardeşlen karele kargıla
  kargışla karla karmaş kartonla karıkla karıncalan karınla karışla karşılaş karşılaştır karşıtla
  kasala kasavetlen kasnakla kastarla kasın katalogla katarla katkıla katkılan katla katlan katranla
  katıkla katış kavgı kavla kavra kavran kavuş kavza kayarla kaydol kaygılan kaykıl kaymaklan kayna
  kaynakla kaynat kaynaş kaypa kaytar kayıtla kazıkla kazın kaçıl kaçımsa kaçın kaçır kaçış kağıtla
  kağşa kaşa kaşarlan kaşat kaşağıla kaşele kaşla kaşı kaşıkla kaşın kederlen kefele kefenle kekele
  kekle keleple kelepçele kementle kemerle kemir kemrele kenetle kepeklen kepçele kertikle keseklen
  kesele kesimle kesiş kesken ketle keyiflen keyifsizlen keçele keşfol keşle kibirlen kifaflan
  kilitle kille kinlen kiple kirala kireçle kireçsile kirizmala kirişle kirlen kirlet kişne klonla
  klorla kocal kocat kodla kodçöz kokla kokozla kokozlan kokut kokuş kolajla kolala kolayla kolile
  kolla kolonyala koltukla kompostla konakla kondur konukla konumla konumlan konuşlan kopar kopyala
  kopçala korkala korkut korlan kostaklan kotar kotla kovala kovla kovuştur koyult koyuver koyver
  koçlan koçsa koçuş koşamla koştur koşulla koşutla koşuş kredile kremle kriminalleştir kriptola
  kubar kubaş kucakla kucaklaş kudur kulaçla kulunla kundakla kurcala kurgula kurtlan kurula
  kurumlan kurşunla kutlula kutsa kutula kutupla kuvvetlen kuyrukla kuzula kuğur kuşakla kuşan kuşat
  kuşkulan kâğıtla kökenlen kökle köklen köpekle köprülen köpüklen köpüle köpür körel körle körükle
  köstekle kötekle kötüle kötümse közle köşekle köşele küflen kükürtle külle kümele kündele küngürde
  kürekle kürele kürne kürü küsüş kütlet kütükle kütürde küçükle küçükse küçül küçümse küşümlen
  kıkırda kıkırdaş kılavuzla kılağıla kıllan kılıfla kılıçla kımlan kımılda kınala kınat kınla kıpra
  kıpırda kıpırdaş kırbaçla kırkla kırpış kırtla kırçıllan kırıkla kırıt kırış kısal kıskan kıskaçla
  kıstır kısımla kısın kısırgan kısıtla kıtıkla kıtırda kıvan kıvra kıvran kıvrat kıvrımlan
  kıvılcımlan kıyasla kıymetlen kıyıla kıyış kızakla kızar kızart kızış kığıla kışkırt kışkışla
  lafla lambala lanetle lağvol lehimle lekele lezzetlen lifle limanla limonla lisanla lisansla
  listele lodosla loğla lökle lüplet lütfeyle lıkırda lığla macunla madikle mahmuzla mahvol
  makadamla makasla makyajla malakla malala maliyetle mallan malol maltlan mandalla mantarla mantola
  marazlan marizle markala marnla masajla maskaralan maskele mayala mayalan mayınla mayış mazotla
  mağrurlan maşala mele melezle menevişle menevişlen menol meraklan merdanele merhemle merkezle
  merkezlen mesajlaş metille mevzilen meyvelen mikroplan mikroprogramla militerleştir millen mimle
  minele miyavla modelle montajla morar morfinlen mortla morukla mozaikle mumla mumyala mutlan
  mutlulan muştala muştula mööle mühimse mührele mühürle müjdele mürekkeple müzevirle müzikle mıhla
  mıknatısla mıncıkla mıncıklaş mırla mırılda mızmızlan mızrakla mızı mızıklan mızıldan mızırdan
  mışılda nafakalan naftalinle nakışla nakşol nalla nanikle narkozla nasiplen nasırlan naylonla
  nazlan nefesle nemalan nemlen neticelen neşelen neşrolun neşterle nicele nicemle nihayetlen
  nikahla nikelle nikâhla nitele nitelen nitelendir niyetlen nişanla nişastala nişastalan nodulla
  noktala notala notla numarala nurlan nötrle ocu odakla ofla ohla okeyle okkala okla okra oksijenle
  oksitle okşa olagel oltala olumla olumsuzla olurla omuzla onayla onaş ondur onul onurlan orakla
  oranla orantıla orkestrala orsala ortala ortapar ortaş osur ota otala otar otla ovala ovun ovuştur
  oyala oylumla oynat oyulgala oyulgan oyumla ozonla oğlakla oğullan oğuştur pahalan pahla paketle
  pakla palamutla palazla palazlan pamuklan panikle parafele parafla parala parametrele parazitlen
  parkele parla parmakla parselle parçala parılda paslan paslaş paspasla patakla patentle patinajla
  patırda pavkır payandala payla pedalla pehpehle pekit pekiş peltelen pençele pençeleş pepele
  perdahla perdele pergelle perçinle peydahla peyle peçele peşpeşele peşrevlen pinekle pirelen pisle
  pislen piyazla pişir planyala plasele pofla pofurda pohpohla polenle pompala ponzala porsu posalan
  postala potlan poyrazla pozla poşetle prangala presle profille programla prototiple puanla pudrala
  pufla pulla pusar pusatlan puslan pörsü pörtle püfkür püfle püfürdet pürtüklen pürçeklen pürüzlen
  püskür püslen pütürlen pıhtılan pırla pırpırla pırtla pırılda pıtırda pışpışla rahatla rahatsızlan
  rakamla rampala raporla raptiyele raspala rastgel rastla reddeyle reddol refet rendele renkle
  resimle restleş rezele rimelle roketle ruhsatla rujla rutubetlen röntgenle rötuşla rüzgarla
  rüzgarlan rüzgârla rüzgârlan sabahla sabitle sabreyle sabukla sabuklan sabunla sabırsızlan
  sahiplen sahnele sakallan sakatla sakinle sakla saklan sakırda salgıla salkı salla sallama
  sallandır salçala salın salıver sancılan sandıkla sandıklan sangıla sanrıla sansürle santrifüjle
  sapla sapta sapıt sarar sargıla sarkaçla sarmala sarmaş sarsala sarsıl sarılış sarımerci
  sarımsakla sarın sataş satınal savakla savatla savdır savla savrul savsa savsakla savul savuş
  savuştur saydır sayfala sayfalandır saykalla sayla sayrımsa sayıkla sayıla sayımla sayış saçaklan
  saçala saçmala sağal sağlamla sebeplen sekile sektir selametle semerle semir semizle sendele
  sendelet sentezle sepele sepetle sepile serbestle sergile serimle serinle serpele serpelet serpin
  serpiş serpiştir sersemle sertel sertlen serçepar sesle sevdalan seviş seyirt seyrel seyreyle
  sezimle sezin sezinle seğir seğirt sifonla siftahla siftin sigortala sihirlen sikkele sikle
  silahla silahlan silahsızlan silikatla silin silkele silkin silola silâhla silâhlan silâhsızlan
  simgele sindir sineklen sinirle sinirlen siperlen sirkelen sislen sistirele sivril siyahlan
  siyanürle skorla sobele sokran sokul sokuş sokuştur solla solu solukla soluklan somur somurdan
  somurt somutla sondajla sondala sonla sonlan sonuçla sonuçlan sonuçlandır sopala soruş soyutla
  soğanla soğrul soğu soğukla soğul soğut soğuş sporlan stokla sulan sumsukla susa sustur suvar
  sökül sölpü sömür söndür sönümle sövüş söylemse söylen söyleş sözlen sözleş sözver söğüşle
  süblimleş südre sülfatla sülfürle sümkür sündür süngüle sünnetle süpür süratlen süregel sürgüle
  sürmele sürtün sürtüş sürükle sürül sürün sürüt sürüştür süsle sütlen süzdür süzgeçle süzül sı
  sıfırla sıkıl sıkıla sıkın sıkış sına sınıfla sınırla sırla sırnaş sırrol sırtar sırtla sırı
  sırıkla sırıt sıtmalan sıvala sıvat sıvazla sıvaş sıvın sıvış sıyrıl sızdır sızla sızılda sızıldan
  sızır sıçra sığın sığış tabakala tabakla taharetlen takozla taksitle takın takırda takış talanla
  talazlan talaşla tamla tamponla tanele tangırda tanla tanıkla tanıla tanımla tanıtla tapala
  tapanla tapula tapıkla tapın tapırda tapışla tara tarakla taran tarazla taraşla tarihle tartakla
  tartıl tasalan tasarla tasarımla tasdikle tasla tasnifle tasvirle tasımla tatlan tavsa tayla
  tayınla tazele taçlan taşla taşın taşır tedarikle tekerle tekese tekle tekmele tekmille tekrarla
  telala telaşlan telesi telle telâla telâşlan tembihle temellen temizle tenekele tepele tepikle
  tepin tepirle tepiş tepser terasla terazile terbiyele terle tersin tersle tertiple tescille
  testerele tetikle tevekle teyelle tezgahla tezgâhla tezle teşkilatlan teşkilâtlan tiftikle
  tiftiklen tiksin tipile tiple tipleme tirele tirfillen tirilde tiritlen titizlen titre titremle
  titret titreş tohumla tokalaş tokatla tokaçla tokmakla tokurda tomrukla tomur tomurcuklan topakla
  topalla toparla topaçla toprakla topukla torbala tornala torpille tortulan tosla toza tozar tozat
  tozlan tozu tozut trolle tunçla turala turfala turla tutamla tutkalla tutul tutun tutuş tutuştur
  tuzakla tuşla tökez tökezle tökezlet törpüle töskür tüken tüket tükür tükürükle tümcele tümle
  tümsel tüne tünekle tüple türküle tütsüle tüttür tüydür tüylen tıka tıkaçla tıkla tıklat tıksır
  tıkın tıkırda tıkızla tıkıştır tımarla tıngılda tıngırda tınla tıpala tıpırda tıpışla tıraşla
  tırkazla tırmala tırman tırmıkla tırnakla tırpanla tırtıkla tırılla tısla ucuzla ufal ufala ufla
  ufunetlen ula ulula uluş umursa umutlan unla usan usavur uslamla uslan utan uyan uyar uyarla uydur
  uylaş uyu uyukla uyumla uyuş uyuştur uza uzaklan uzaklaş uzaksa uzat uçlan uçukla uçur uçurt
  uğrala uğran uğrat uğrula uğulda uğun uğurla uğursa uğuştur vahla vahvahlan vahyol vakla vakumla
  vakvakla varakla varol vasıflan vazelinle vazgeçir vergile veriştir vernikle vidala vitesle
  vitrinle viyakla vurul vuruş vıcıkla vıcırda vıcırdaş vınla vırla vırılda vızla vızılda vızırda
  yabala yabancıla yabansı yadsı yadımla yadırga yaftala yakamozlan yakar yaklaşıkla yakınsa yala
  yalabı yalanla yalazla yaldızla yalpala yaltaklan yalvar yalıt yalıtla yamal yamala yamrul yamul
  yanaş yandır yangılan yankıla yankılan yanla yanlışla yansıla yanıl yanşa yapadur yapraklan
  yapılan yapılandır yapın yapış yararlan yaraş yardımlaş yarlıga yarmala yarıla yarımla yasakla
  yasla yassıl yassıla yasta yastıkla yatış yavaşla yavrula yavukla yayıkla yazanakla yazla yazıklan
  yazıla yazış yağla yağmala yağmurla yaşar yaşlan yaşmakla yedekle yedir yekin yelekle yelkenle
  yelle yelpazele yelpirde yelse yelten yemişlen yemle yeniş yeral yerelleş yerin yerleş yerver
  yestehle yetin yetir yetkile yeğle yeğnile yeğnise yeşer yeşillen yinele yivle yiğitlen yokla
  yokol yoksa yokumsa yolaç yolla yolun yongala yorgala yorumla yosunla yosunlan yoğal yoğrul yoğur
  yoğurtla yoğuş yu yudumla yuhala yuhla yumakla yumrukla yumrul yumrulan yumurtla yumuşa yurtlan
  yurtsa yutkun yuttur yuvala yuvarla yuvgula yuğur yönel yönelt yönlen yükle yükseltge yüksün
  yükümlen yükün yülü yülün yüpür yüreklen yürün yüzle yüzleş yıka yıkan yıkış yıldıra yıldızla
  yılış yıpra yıpran yıprat yırla yırtın yıvış yığılış zamanla zamkla zangırda zanneyle zannolun
  zapla zarfla zayıfla zağla zedele zehirle zehrol zenginle zevklen zevzeklen ziftle zikreyle zikrol
  zimmetle zincirle zonkla zulala zümrütlen züğürtle zıbar zıhla zıkkımlan zımbala zımbırda
  zımparala zıngılda zıngırda zıpkınla zıpla zırhla zırhlan zırla zırvala zırılda zıtlan çabala
  çakozla çaktır çakılda çakış çalka çalkala çalkan çalımla çamurla çangırda çapaklan çapala çapkı
  çapla çaprazla çapraş çapulla çarpıl çarpın çarpıt çarşafla çatallan çatallaş çatla çatılda çatın
  çatırda çayırla çağrıl çağrış çağılda çaşıtla çekele çekeme çekil çekimle çekimse çekimsen çekin
  çekirdeklen çekiçle çekiştir çelikle çelikço çeliş çelmele çelmelet çemberle çemenle çemkir çemre
  çemren çengelle çenile çentikle çepelle çepellen çerezlen çerçevele çevrele çevrile çevrin çeyizle
  çeyrekle çeşitle çeşnile çiftele çiftle çiftleş çilet çileş çillen çimdikle çimdir çimentola çimle
  çimlen çirişle çirkinse çisele çiset çitile çitiş çitle çivile çivitle çiyle çiyse çizelgele
  çizgele çizgile çizgin çiziktir çiçekle çiçeksi çiğne çiğnet çobanla çokla çokra çoksa çomakla
  çoğal çoğulla çoğumsa çubukla çukurlan çulla çullan çuvaldızla çuvalla çöker çökkünle çöküş çömel
  çöplen çöreklen çözgüle çözün çöğdür çöğün çürü çıda çıkagel çıkarayaz çıkarsa çıkart çıkarımla
  çıkıla çıkınla çıldır çımkır çıngırda çınla çıplan çırala çırpın çırpış çırçırla çıtla çıtlat
  çıtçıtla çıtırda çıvla çızıktır çığalan çığrış çığırt öbekle ödencele ödevle ödeş ödüllendir
  ödünle öfkelen öksele öksür ölçekle ölçümle ölçünle ölçüş ölün öncele öne önemse önemset önizle
  önyükle öpüş ördür öre örele öret örgenle örgenleş örgütle örkle örnekle örnekse örsele örtün
  örtüş örükle örümceklen ötele ötür ötüş övün öyküle öykün özdeşle özetle özgüle özle özleş
  özyinele özümle özümlet özümse özütle öğret öğürtle öğüt öğütle ücretle üfle üfür ünle ünlen ürküt
  ürpen ürper ürü ürüş üslen üstele üsten üstünse üstüpüle ütüle üzengile üçle üşen üşü üşür üşüş
  ıhla ıkla ıkın ılga ılgarla ılgat ılı ılımla ılın ılış ımızgan ıraksa ıraksın ırala ırga ırgala
  ırgan ırla ısla ıslan ıslıkla ıslıklat ısmarla ısmarlat ıstampala ısır ısıt ışı ışıkla ışıklan
  ışıla ışılda ışınla şadol şahlan şakalaş şakla şakra şakulle şakı şakırda şamandırala şamarla
  şampuanla şandelle şangırda şapla şapırda şarla şartla şarılda şavkı şavulla şaşakal şaşala
  şekerle şekillen şenel şenlen şerbetle şereflen şeritle şiddetlen şifle şifrele şimşeklen şinikle
  şipşakla şişele şişin şişir şişle şişmanla şokla şorla şutla şükreyle şümullendir şüphelen şıklat
  şıkırda şımar şıngırda şıpırda şırla şırılda şırıngala)
  (V))
