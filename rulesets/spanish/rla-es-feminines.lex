; Spanish stems from the dictionary of RLA-ES, by Santiago Bosio and contributors. This file is
; under the Mozilla Public License 2.0: see NOTICE.md. tools/spanish_lexicon.py writes it.

((abacera abaniquera abanquina abarcadora abarquera abarrotera abastecedora abdicativa abductora
  abejera abipona ablandadora ablandativa ablativa abofeteadora abonadora abordadora aborrecedora
  abortiva abrasadora abrasiva abrazadora abrevadora abreviadora abridera abridora abrigadora
  abrillantadora abrumadora absolvedora aburridora abusadora abusiva abusona acabadora acaparadora
  acariciadora acarreadora acechadora aceitunera aceleradora acemilera aceptadora aceptora acerina
  acertadora achicadora achicorera acicaladora aclamadora aclaradora acoceadora acogedora
  acometedora acomodadora acondicionadora acongojadora aconsejadora acontecedera acopladora
  acosadora acrecentadora acreditativa acreedora acrisoladora actualizadora acuchilladora acuciadora
  acumuladora acumulativa acusadora acusona acuífera adamantina adaptadora adaptativa adelantadora
  adelgazadora adhesiva adicionadora adictiva adiestradora aditiva adivina adivinadora adjetiva
  adjudicadora adjutora administradora administrativa admiradora admirativa adobadora adoptadora
  adoptiva adoradora adormecedora adornadora adquisidora adquisitiva aduanera aductora aduladora
  adulona adulteradora adulterina adversativa adúltera afanadora afeadora afectadora afectiva
  aferradora afianzadora afiladora afina afinadora afirmadora aflictiva afrentadora agachona
  agarradora agasajadora agatina agitadora aglutinadora agorera agostadora agostera agotadora
  agravadora agraviadora agregativa agresiva agresora agricultora agrimensora agrupadora aguadera
  aguadora aguardentera aguijadora aguijoneadora agujetera agustina aguzadera aguzadora ahechadora
  ahogadera ahogadora ahorradora ahorrativa ahuecadora ahuyentadora aisladora ajera ajicera ajobera
  ajustadora alabadora alabancera alanceadora alargadora alavesa albanesa albergadora alberquera
  alborotadora alborozadora alcalina alcantarina alcanzadora alcucera aldina aleccionadora
  alegradora alejandrina alentadora alfarera alfombrera alfonsina alforjera algarera algodonera
  algonquina alijadora alimentadora alisadora aliviadora allanadora allegadora almacenera
  almaciguera almadrabera almagrera almanaquera almizclera alojera alona alparcera alpargatera
  alquiladora altanera alteradora alterativa altercadora altiva altramucera alucinadora alumbradora
  alusiva alvina amadora amaestradora amalgamadora amamantadora amaracina amasadora amativa amberina
  ambientadora ambulativa amedrentadora amenazadora ametralladora amoldadora amolladora amonestadora
  amontonadora amordazadora amortajadora amortiguadora amotinadora amparadora ampliadora ampliativa
  amplificadora amplificativa analizadora anatematizadora andadora andalotera anfitriona anfótera
  angelina anglosajona anguilera angustiadora animadora aniquiladora anochecedora anodina anotadora
  ansarera ansarina antecesora anticipadora anticonceptiva antidepresiva antonina anudadora
  anuladora anulativa anunciadora anzarina apacentadora apaciguadora apadrinadora apagadora
  apaleadora aparadora aparatera aparcera aparejadora aparentadora apartadora apeadora apedreadora
  apelativa aperitiva apetecedora apetitiva apiadadora apicultora apiladora aplacadora aplanadora
  aplaudidora aplicativa apodadora aporcadora aporreadora aposentadora apreciadora apreciativa
  aprehensiva aprehensora apremiadora aprendedora aprensadora apresadora apretadora aprobadora
  apropiadora aprovechadora aproximativa apuntadora apuradora aquilina aradora aragonesa arañera
  arbitradora arboletera arboricultora arbustiva archivadora archivera arenera arengadora aretina
  argelina argentina argiva argumentadora argumentativa arietina arjonera armadora armonizadora
  arrabalera arrancadora arrasadora arrastrera arrebatadora arregladora arrendadora arriera
  arriscadora arrobadora arrobera arrocera arrojadora arrolladora arropiera arruinadora arrulladora
  articuladora artillera asadera asadora asaltadora asativa asbestina asediadora aseguradora
  aserradora asertiva asertora asesina asesora aseverativa asimilativa asociativa asoladora
  asombradora aspiradora astifina astrictiva asturleonesa atacadora atadora atajadora atalayadora
  atendedora atenuadora aterradora atisbadora atizadora atochera atormentadora atosigadora
  atracadora atractiva atravesadora atributiva atronadora atropelladora atunera aturdidora atusadora
  auditiva auditora auguradora aulladora aumentadora aumentativa austera autocorrectiva
  autodestructiva automotora autora autorreguladora auxiliadora avasalladora avellanera aventadora
  aventurera averiguadora aviadora avicultora avilesa avilesina avisadora avispona avivadora
  ayudadora ayunadora azafranera azotadora azucarera azufradora azulina azulona azuzadora babuchera
  bacaladera baenera bailadora bajera baladora baladrona balanceadora ballenera balsera bambollera
  bananera banastera banquera baranoera baratera baratillera barbastrina barbera barnizadora
  barquera barquillera barranquillera barredera barredora barrendera barrigona barrillera
  barruntadora barullera barzona bastonera basurera batalladora bateadora batelera batidora bañadora
  bañera bebedora beduina bellotera bendecidora benedictina benefactora beneficiadora beninesa
  bicicletera bienhechora billetera bimotora bipontina birladora bituimera bizantina blandeadora
  blanqueadora blanquecina blasfemadora blasonadora bloguera bloqueadora bobalicona bochalemera
  bochinchera bodeguera bolera boletera bolichera bolineadora bollera boloñesa bombardera bombera
  bonachona bonetera boquina boratera borceguinera bordadora bordelesa bordonera borradora
  borrasquera borreguera borriquera botadora botellera botijera botinera botonera bovina braceadora
  bracera braguetera bramadora brasilera bravucona bretona bribona brilladora brincadora brindadora
  bronceadora brumadora buceadora bufalina bufona buhonera buitrera bullanguera bullidora bumanguesa
  burgalesa burguesa burkinesa burladora burlona burrera burundesa buscadora butanesa butifarrera
  caballera cabeceadora cabecera cabezalera cabezona cabildera cabrera cabritera cabrona cacareadora
  cacharrera cachetera cadenera cafetalera cafetera caficultora caimitera cajonera calabacera
  caladora calañesa calcadora calcetera calcinadora calculadora calefactora calentadora calibradora
  calificadora calificativa callejera calorífera calumniadora camandulera camarera camarona
  camaronera camastrona cambalachera cambiadora cameladora camera camerunesa caminadora caminera
  camionera camisera camorrera campeadora campeona campesina canastera canastillera cancerbera
  candelariera cangrejera canillera canoera cansadora cansina cansona cantadora cantautora cantinera
  cantonera cantonesa cantora capachera capacitadora capacitiva capeadora capitalina capotera
  caprina captadora captora caracolera caracterizadora carbonífera cardadora carera cargadora
  carguera caritativa carmera carminativa carnicera carolina carona carpintera carracera carrocera
  carroñera cartagenera cartaginesa cartelera casadera casamentera cascabelera casquera castigadora
  catalogadora catanera cataquera catequizadora cauchera causadora causativa cauterizadora cautiva
  cautivadora cazadera cazadora cazallera cazolera cazoletera cebadora cebollera cebona cegadora
  ceilandesa ceilanesa celadora celebradora celtíbera cenadora censora censuradora centelladora
  centenera centralizadora centrifugadora cercadora cercenadora ceremoniera cerera cerillera
  cernedora cerradora cerrera certera certificadora cervantina cervecera cervina cestera cetrina
  chacinera chaconera chacotera chalequera chamarilera chancera chanchullera chapetona chapucera
  chaquetera charanguera charladora chasqueadora chatarrera chicharrona chiclanera chilera
  chilindrinera chilladora chillona chimera chimichagüera chinchorrera chingona chirigotera
  chiriguanera chirriadora chitarera chocarrera chuchera chufera chufletera chupadera chupadora
  chupona churrera cicatera cicatrizativa cimarrona cimentadora cinceladora cincomesina cincuentona
  cintera cipresina circunvecina citadina citadora citricultora civilizadora cizañera clandestina
  clasificadora coacreedora coadjutora coaguladora coautora cobardona cobijadora cobradera cobradora
  coceadora cocedera cocinera codiciadora codificadora codirectora coercitiva cofrera cofundadora
  cogedera cogedora cogitativa cognitiva cognoscitiva cogujonera coheredera cohesiva coinquilina
  coinvestigadora colaboradora colaborativa colchonera coleccionadora colectora colegisladora
  coleóptera colgadera colicuativa colillera colimadora colina colmenera colonizadora columbina
  comadrera comadrona combativa comedera comedora comentadora comercializadora comilona cominera
  comodona compaginadora comparativa compartidora compañera compendiadora compensadora compensativa
  competidora competitiva compiladora completiva componedora compositiva compositora compradora
  comprehensiva comprensiva compresiva compresora comprometedora compulsiva computadora comunera
  comunicadora comunicativa concentradora concepcionera concepcionina conceptiva concertadora
  concesiva conciliadora concordadora concordativa conculcadora condenadora condensadora
  condensativa conductora conectiva conectora conejera confeccionadora configuradora confinera
  confirmadora confirmativa confitera conflictiva confortadora confortativa confundidora congeladora
  congestiva congolesa congraciadora conmensurativa conminadora conminativa conmiserativa
  conmovedora conmutadora conmutativa connotativa conocedora conquistadora consecutiva consejera
  consentidora conservadora conservativa conservera consoladora consolativa conspiradora
  conspirativa constituidora constitutiva constrictiva constrictora constructora consultiva
  consultora consumadora consumativa consumidora contadera contadora contaminadora contempladora
  contemplativa contemporizadora contenedora contentiva contestadora continuadora continuativa
  contraconceptiva contractiva contradictora contraponedora contribuidora contributiva controladora
  conturbadora convencedora conversadora convidadora convocadora convulsiva cooperadora coordinadora
  copiadora copiladora coplera coposesora coproductora copulativa coquinera corbatera corchera
  cordelera cordobesa cordonera corneadora cornígera coronadora corozalera corporativa correctiva
  correctora corredera corredora corregidora correntina corrillera corruptiva corruptora corsetera
  cortadora cortejadora cortijera cosechadora cosechera costera coyotera creadora crecedera cretina
  criadera criadora cribadora cristalera cristalina cristina criticadora criticona cronometradora
  crucífera crujidera cuadrilátera cuadrilítera cualitativa cuantitativa cuarentona cuarteadora
  cuartelera cuarterona cuatrera cucharera cucharetera cuchufletera cucutillera cuentera cuidadora
  culera cultera cultivadora cultora cumpleañera cumplidera cumplidora cumplimentera cundinamarquesa
  cunera cunicultora cupresina cuprífera curadora curandera curtidora cuáquera dadora dalladora
  damnificadora danesa danzadora dañina decantadora decidora decimotercera decisiva declamadora
  declaradora declarativa decodificadora decoradora decorativa dedicativa defecadora defectiva
  defendedora defensiva defensora definidora deflagradora deformadora defraudadora degolladora
  delantera delatadora delatora deletreadora deliberativa delictiva delimitadora delineadora
  demandadera demandadora demarcadora demoledora demostradora denigrativa denostadora denotativa
  dentona denunciadora departidora depopuladora depositadora depravadora deprecativa depredadora
  depresiva depresora depuradora depurativa derechera derivativa derogadora derramadora derrochadora
  desacatadora desacreditadora desafiadora desalentadora desamortizadora desamparadora
  desarrolladora desatadora desbaratadora descalificadora descentralizadora descercadora
  descifradora desconcertadora desconocedora desconsoladora descorazonadora descriptiva descubridora
  descuidera deseadora desecadora desecativa desembargadora desertora desestabilizadora
  desestimadora desfalcadora desgarradora desgranadora deshacedora deshojadora deshollinadora
  deshonradora deshuesadora deshumanizadora desiderativa designativa deslechugadora deslindadora
  deslizadera deslumbradora deslustradora desmalladora desmarojadora desmembradora desmentidora
  desmenuzadora desmerecedora desmoralizadora desmotadora desnudadora desoladora desolladora
  desopilativa desorganizadora desorientadora despabiladora despachadora despachera despajadora
  despalilladora despampanadora desparramadora despectiva despedazadora despegadora despenadora
  despensera desperdiciadora despertadora despeñadera despilfarradora despinzadora despobladora
  despojadora despolarizadora despreciadora despreciativa desquiciadora destajera destiladora
  destituidora destripadora destrozadora destructiva destructora desvalijadora desvanecedora
  desviadora desyerbadora detenedora detentadora detonadora detractora deudora devanadora
  devaneadora devastadora devoradora dezmera diamantina diariera dicharachera dichera diclina
  dictadora dictaminadora diezmera diezmesina difamadora diferenciadora dificultadora difundidora
  difusiva digestiva dilapidadora dilatadora dilatativa dilucidadora dilusiva diminutiva
  dinamarquesa dinamitera diputadora directiva directora discernidora discriminadora discursiva
  discusiva discutidora disecadora disectora diseminadora disertadora diseñadora disgregadora
  disgregativa disimuladora disipadora disociadora disolutiva disparadora disparatadora dispensadora
  dispersora disponedora disputadora disruptiva distintiva distorsionadora distribuidora
  distributiva disuasiva ditera divagadora divididera divina divisiva divisora divulgadora
  divulgativa dobladora docemesina doctora doctrinadora dogmatizadora domadora dominadora dominativa
  dominguera dominiquesa donadora dormidera dormidora dormilona dormitiva dosificadora dragontina
  droguera dubitativa dulzainera dulzona duomesina duplicativa duradera durativa díptera echadora
  edificadora edificativa editora educadora educativa efectiva efectora efesina efusiva ejecutora
  ejercitadora elaboradora electiva electora electorera electrizadora electrolizadora electromotora
  electronegativa electropositiva elefantina eleusina elevadora eliminadora elogiadora elusiva
  emancipadora embadurnadora embaidora embajadora embaladora emballenadora embalsamadora
  embarazadora embarcadora embargadora embarradora embarulladora embaucadora embebedora embelecadora
  embelequera embellecedora embestidora emboladora embolismadora emborrachadora emborronadora
  embotadora embotelladora embriagadora embrolladora embrollona embromadora embrujadora
  embrutecedora embudadora embulladora embustera embustidora emisora emotiva empacadora
  empadronadora empapeladora empaquetadora emparejadora empastadora empecedera empecedora empleadora
  empleitera empobrecedora empollona emprendedora empujadora emuladora emulsiva enajenadora
  enaltecedora enamoradora enardecedora encaladora encandiladora encantadora encarceladora
  encarecedora encarnadina encarnativa encartonadora encastilladora enceguecedora encendedora
  enceradora encerradora encinera encomiadora encorchadora encrespadora encuadernadora encubridora
  encuestadora endilgadora endocrina enduradora endurecedora enervadora enfardadora enfardeladora
  enfermera enfervorizadora enfriadora engaitadora enganchadora engarrafadora engarzadora
  engastadora engatusadora engazadora engañadora engendradora engolosinadora engordadora engrasadora
  engrudadora engullidora enjalbegadora enjugadora enlabiadora enlazadora enloquecedora enlucidora
  enmendadora ennoblecedora enorgullecedora enredadora enriadora enriquecedora enrubiadora
  ensacadora ensalmadora ensalzadora ensanchadora ensayadora ensordecedora ensuciadora entalladora
  entendedora enternecedora entitativa entorpecedora entradora entregadora entrenadora entretejedora
  entretenedora entrevistadora entristecedora enumerativa enunciativa envainadora envasadora
  envenenadora envidadora envilecedora equilátera equina equitativa eradicativa erectora erosiva
  eruptiva escaladora escamoteadora escanciadora escandalizadora escandalizativa escaramuzadora
  escarbadora escardadora escarnecedora esclarecedora esclavona escobera escocesa escogedora
  escolarina escoliadora escribidora escritora escrutadora escuchadora escudera escudilladora
  escudriñadora escultora escupidora esforzadora esgrimidora eslabonadora esmaltadora esmeraldina
  espantadora esparcidora esparragadora esparraguera espartera especiera especificativa espectadora
  especuladora espejera esperanzadora espesativa espigadora espinalera espiradora espirativa
  esporífera espumadora esquiadora esquiladora esquinera esquiva esrilanquesa estabilizadora
  establecedora estacionera estafadora estafetera estampadora estampera estanciera estanquera
  estanquillera estepera estereotipadora esterera esterilizadora estigmatizadora estimadora
  estimuladora estiva estofadora estorbadora estragadora estranguladora estremecedora estrujadora
  estucadora estudiadora estufera estupefactiva evacuativa evaluadora evaluativa evangelizadora
  evaporadora evasora evocadora exageradora exagerativa exaltadora examinadora excavadora excesiva
  excitadora excitativa exclamativa excluidora excretora excusadora execradora execrativa
  exfoliadora exhaladora exhaustiva exhibidora exhortadora exhortativa exhumadora exjugadora
  exocrina expansiva expedidora expeditiva expendedora experimentadora expletiva explicadora
  explicativa exploradora explosiva explotadora expoliadora exportadora expositiva expositora
  expropiadora expugnadora expulsiva expulsora expurgadora extensiva extensora extenuativa
  exterminadora extesorera extintiva extintora extirpadora extractadora extractora extranjera
  extrauterina extrusora fabricadora facilitadora factora facultativa faenera faisanera faldera
  fallera falseadora falsificadora faltrera fanatizadora fandanguera fanfarrona fantaseadora
  faramallera farandulera farera farfulladora farfullera farolera fascinadora fatigadora fautora
  favorecedora fecundadora fecundativa fecundizadora feligresa felina felona femenina ferina
  fermentadora fermentativa fernandina feroesa ferretera ferrocarrilera fertilizadora festiva
  festivalera fiadora fiestera figonera figurativa figurera fijadora fijona filipina filmadora
  filosofadora filtradora financiadora financiera finesa fingidora finlandesa fiscalizadora
  fisgadora fisgona flageladora flamígera flanqueadora florecedora florentina florera floricultora
  flotadora foguera follona follonera fomentadora fondona fonsequera fontanera foraminífera
  forastera forera forjadora formadora fornecina fornicadora forrajera fortalecedora fortificadora
  fosforera fotoconductora fotocopiadora fraguadora francesa francotiradora frecuentadora fregadora
  frescachona fresera fricativa frisadora frisona frontina frotadora fructífera fruncidora frutera
  fueguina fugitiva fulera fullera fulminadora fumadora fumigadora fundadora furtiva fusilera
  fustigadora gabonesa gacetera gacetillera gaitera galanteadora galardonadora galesa galletera
  gallinera gallofera ganadera ganadora ganchera garantizadora garbancera garbilladora garladora
  gascona gastadora gemidora generadora generalizadora genitiva genitora genovesa genuina gestera
  gesticuladora gestora ghanesa gigantona ginebrina giradora giraldina gironera gironesa gladiadora
  globera gloriera glorificadora glosadora glotona gobernadora gobernativa goleadora golillera
  golpeadora gomezplatina gongorina gordinflona gorrera gorrona grabadora grafitera grajera
  gramalotera granadina grandullona granjera gratificadora gravativa graznadora grecolatina
  gritadora grosera grullera gruñona guacamayera guachavesina guamalera guamera guapetona guardadora
  guarnecedora guarnicionera gubernativa guerrillera guiadora guisadora guisandera guitarrera
  gurrumina gustativa guyanesa güera habanera habilitadora habitadora habladora hacedera hacedora
  hacinadora hadadora halagadora halladora hamaquera hambrona harinera hatera hazañera hebillera
  hechicera hechora heladora henchidora hendedora herborizadora heredera heridora hermana hermanita
  hermoseadora hialina hierbatera hierbera hija hijita hiladora hilandera hipnotizadora historiadora
  hita hojaldrera holandesa holladera honradera horadadora horchatera hormiguera hornecina hornijera
  horticultora hospedadora hospedera hospitalera hostelera hostiera hostigadora hotelera hovera
  hozadora huidera huidora hulera hullera humectativa humilladora humitera hurgadora hurgona
  hurtadora husmeadora ibera idealizadora identificadora identificativa igualadina igualadora
  ilativa iluminadora iluminativa ilusiva ilustradora ilustrativa imanadora imitadora imitativa
  impedidora impeditiva imperativa imperecedera impetradora implantadora imploradora implosiva
  imponedora importadora impostora impresora imprevisora imprimadora improvisadora impugnadora
  impugnativa impulsiva impulsora imputadora incentiva incentivadora incineradora incisiva
  incitadora incitativa inclinadora inclinativa inclusera inclusiva incoativa incomodadora
  increpadora inculcadora indagadora indicadora indicativa indiciadora indochina inducidora
  inductora inefectiva inervadora infamadora infamativa inflamadora informadora infractora
  infructífera ingeniera inglesa inhibidora iniciadora injertadora injuriadora inmoladora
  inmunizadora inmutativa innovadora inoculadora inquietadora inquilina inquisidora inquisitiva
  insidiadora insincera insinuadora inspectora inspiradora inspirativa instaladora instauradora
  instigadora instintiva instituidora instructiva instructora insultadora integradora intensiva
  interceptora intercesora interina interjectiva interlocutora intermediadora interpoladora
  interpretadora interpretativa interrogadora interruptora interventora intestina intranquilizadora
  intrauterina introductora introspectiva invasiva invasora inventora inversora investigadora
  invocadora inyectiva irlandesa iroquesa irritadora isabelina islandesa isómera ituanguina
  jabalinera jabonadora jacobina jaecera jaenesa jaleadora jamaiquina japona japonesa jaranera
  jarrera jativesa jaulera javanesa jazarina jifera jordanera jornalera josefina joyera judicativa
  jugadora juguetera juguetona juncina jupiterina juradora jurera justiciera justificadora
  justificativa juzgadora labradera labradora labrera lacona ladina ladradora ladrillera ladrona
  lagartijera lagotera lagunera lamedora lamentadora laminadora laminera lamparera landrera lanera
  langostera lanzadora lapona lardera larguera laricina lasciva lastimadora lastimera latera
  latiguera latina latinizadora laurina lavadora laxativa lazarina lebrera lechuguera lectora
  legisladora legislativa legitimadora lencera lenitiva leonesa leporina leptorrina lesionadora
  lesiva letona letrera levadera levantadora levantina leñadora libanesa liberadora libertadora
  libertina liborina libradora librepensadora librera licenciadora licitadora licuefactiva lidiadera
  lidiadora ligera ligurina ligustrina limadora limitadora limitativa limonera limosnera limpiadora
  linera linternera lionesa liquidadora lisonjeadora lisonjera listera listona listonera llamadora
  llamativa llaneadora llanera llavera llevadera llevadora llorona loadora locativa locomotora
  locutora logrera loriguera loriquera lorquina losina lotera lubricadora lubricativa luchadora
  lucidora luciferina lucrativa lupina luquesa luruaquera luxemburguesa machacadora machetera
  macuquina maderera madrera madrinera madrugadora maduradora madurativa magnetizadora magnificadora
  maguntina maicaera majadera majagualera maldecidora maldiva malgastadora malhechora mallera
  maltesa malversadora mamadora mamona manadera mandadera mangoneadora mangonera mangorrera
  manifestadora manifestativa manijera maniobrera manipuladora manoseadora mansurrona manteadora
  mantera manuelina manufacturera manzanera manzanillera maquilera maquinadora maracaibera marcadora
  marcera mareadora marera mariscadora marisquera marquesa marrullera marsellesa marshalesa
  martilladora martirizadora mascadora mascarera masculina masiva masona masticadora matadora
  matalona matera matona matriculadora matutera matutina maulera maulladora mayadora mañanera
  mecedora mediadora medianera medidora mediera meditadora meditativa melera melina melindrera
  melonera melífera mendocina meneadora menoscabadora menospreciadora menospreciativa mensajera
  mensuradora mentora menudera meona mera mercantiva mercera merecedora merina merinera mermadora
  merodeadora meseguera mesera mesonera metalera metalífera metedora mezcalera mezcladora mezquina
  microfilmadora micromanipuladora miguera milagrera milonguera mimadora minadora ministradora
  minorativa miradora mirandina mirona mirrina mirtina misera misionera misiva misturera misógina
  mitigadora mitigativa mitotera mixturera mochilera modeladora moderadora moderativa modernizadora
  modificadora modificativa moduladora mofadora mogollona mohatrera mojadora moldeadora moledera
  moledora molendera molestadora molificativa molletera molona momera momilera momposina mondadora
  mondonguera monfortina monitora monopolizadora monovera montadora montañera montañesa montenegrina
  monterera montesa montesina moradora moralizadora morcillera mordedora mordicativa mormona
  mortecina mortificadora mortífera mosquina mostradora motera motiva motivadora motora movedora
  mugidora mulera muletillera mullidora multiplicadora multiplicativa mundificativa murmuradora
  mutiladora muñequera mísera nacarina nacatamalera nadadora najerina naranjera narbonesa
  narcotizadora nardina narigona nariñesa narradora nativa nauseativa navacera navajera
  navarroaragonesa navegadora naviera neerlandesa negadora negociadora negrera negrestina
  neogranadina neolatina neoyorquina neozelandesa nepalesa nervina neuquina neuroendocrina
  neurotransmisora neurovegetativa neutralizadora nigerina niqueladora niveladora nociva nocturnina
  nominadora noticiera notificativa novelera novillera nuecera numantina nutritiva obedecedora
  objetiva objetora oblativa obradora obrajera obrera obsequiadora observadora obsesiva obstructora
  obturadora ocasionadora ocañera oclusiva ocultadora ocupadora odorífera ofendedora ofensora
  ofrecedora ofuscadora oidora ojaladora ojizaina oledera oledora olfativa olivarera olivicultora
  olivífera omanesa opalina operadora opositora opresiva opresora optativa oradora ordenadora
  ordeñadora ordinativa orejona organillera organizadora organizativa orientadora orientativa
  originadora orillera ostensiva ostentadora ostentativa oteadora otorgadora ovejera overa ovina
  pachona pacificadora pacotillera pagadera pagadora pajolera palabrera paladina palanquera palatina
  paleadora palentina palestina paletera paliativa palillera palmitera pampera pampina pamplonesa
  panadera panderetera pandillera panetera pantalonera papelera papelona paquetera paradora
  parafraseadora paralizadora paramera parcera parcionera parisina parladora parlera parodiadora
  parrandera partera particionera participativa partiquina partitiva pasadora pasajera pasamanera
  paseadora pastelera pastora patatera patinadora patriotera patrocinadora patrona patrullera
  paulatina pavera pavonadora payanesa pañera peatona pecadora pechera pedernalina pedidora
  pedorrera pedracera peinadora peinera pejina peladora peleadora peleona peletera pellejera
  pelletera pellijera pelliquera pellizcadora pelona pelotillera peluquera pendenciera pendona
  penetradora penetrativa pensadora pensativa pentámera peora pequeñoburguesa perceptiva perceptora
  perchelera percherona perdedora perdiguera perdonadora perecedera peregrina perfeccionadora
  perfectiva perforadora perfumadora pericona perjudicadora perjuradora perlera perlina permisiva
  permisora permitidora perpetradora perrita perseguidora persuadidora persuasora perturbadora
  pervertidora pesadora pescadera pescadora pesetera pesquisidora pestífera petrolera petrolífera
  peyorativa peñera peñolera piadora picacera picarona picona piconera picotera pijotera pilladora
  pilonera pincelera pintora pinturera piona pionera pisadora piscicultora pistera pitoflera
  pivijayera piñonera placativa placentera placentina placera planchadora planificadora plantadora
  plantillera plasmadora platanera plateadora platera plausiva plautina playera plegadora
  pleiteadora pobladora pobretona podadora polandesa polideportiva polinizadora polonesa poltrona
  ponderadora ponderativa ponedera ponedora ponentina populachera porcina porcionera pordiosera
  porfiadora portadora porteadora portera portuguesa posadera poseedora posesiva posesora
  pospositiva postinera postremera potestativa preceptora preciadora preconizadora precursora
  predadora predecesora predicadora predicativa predictiva pregonera preguntadora preguntona
  premiadora premonitora prendadora prensadora prensora preparadora preparativa prescriptora
  presentadora preservadora preservativa prestadora prestidigitadora prestigiadora presuntiva
  pretensora prevaricadora preventiva previsora primera principiadora prisionera privativa
  privilegiativa proactiva probadora procreadora procuradora productora profanadora profesora
  profetizadora progenitora programadora progresiva prohibitiva prolongadora prometedora promotora
  promovedora promulgadora pronosticadora pronunciadora propagadora propagativa propaladora
  propiciadora proponedora propositiva propulsora prosadora proscriptora prosificadora protectora
  protestativa protestona proveedora provocadora provocativa proyectiva prístina próspera
  publicadora pueblerina puebloviejera puericultora puestera pujadora pulidora pullesa pulpera
  pulsadora pulsativa pungitiva punitiva punzadora pupilera purgadora purgativa purificadera
  purificadora putativa putrefactiva puñetera quebradora quebrantadora quemadera quemadora
  querelladora quilífera quimerina quincallera quitadora rabalera rabanera rabona radiactiva
  radioactiva radiodifusora ralladora ramilletera rapadora rapera raposina raptora raquera raquetera
  rascona rasgadora rastilladora rastreadora rastrilladora rasuradora ratera razonadora realizadora
  rebajadora rebotadora rebuscadora rebuznadora recadera recatona recaudadora receptiva receptora
  recesiva recetadora rechazadora rechinadora recibidera recibidora recitadora reclutadora
  recogedora reconciliadora reconocedora reconquistadora recopiladora recordadora recordativa
  recovera recriminadora rectificadora rectificativa rectora recuperadora recuperativa recursiva
  redactora redentora redera reductora refinadora refitolera reflectora reformadora reforzadora
  refractiva refrescadora refrigeradora refrigerativa refundidora regadora regaladora regalona
  regatona regañona regeneradora regidora registradora regitiva regocijadora regresiva reguladora
  regularizadora regulativa reidera reidora reinadora reivindicativa rejoneadora relajadora
  relatadora relatora relinchadora remachadora remadora remedadora remediadora remendona remera
  remisiva remolcadora remolinera remordedora remuneradora remunerativa renegadora renovadora
  rentera reorganizadora reparadora reparativa reparona repartidora repelonera repentina repercusiva
  repetidora repetitiva replicadora replicona repobladora reportera repostera reprendedora
  reprensora representadora representativa represiva represora reprobadora reprochadora reproductora
  repulsiva requebradora requeridora requintadora resbaladora rescatadora reservativa resfriadora
  resinera resinífera resistidora resistiva resobrina resonadora respectiva respetadora respigadora
  respingona respiradora respondona restauradora restaurativa restituidora restrictiva resucitadora
  resurtiva retablera retadora retamera retardadora retardativa retenedora retentiva retocadora
  retorsiva retortera retozadora retratadora retrechera retributiva retroactiva retrospectiva
  reveedora revelandera revendedora reverenciadora revisora revistera revocadora revolvedora
  revulsiva rezadora rezandera rezongadora rezonguera ribeteadora rifadora rijadora rimadora
  riohachera riolera rionegrera rionegrina ristolera rizadora robadora robladera roborativa rocera
  rociera rodadera rodadora rodeadora rodillera roedora rogadora romanceadora romancera romanzadora
  romera rompedora roncadora roncera rondadora ropavejera ropera roquera rosariera rosarina
  rosmarina rosquillera rotativa rotuladora roturadora rozadora ruandesa rugidora rumbeadora
  rumiadora rutinera sabanalarguera sabanera sabedora sabina sableadora sablera saboreadora
  saboteadora sacadora sacramentina sacrificadora sacudidora saetera saguntina sainetera sajona
  saladora salamandrina salamanquera salamanquina salaminera salazonera salchichera salentina
  salidera salinera salladora salmantina saltadora saludadora salvadora salvajina sambenitera
  sambernardina sanadora sanativa sancayetanera sancenonera sancionadora sandalina sanducera
  sandunguera sanguijolera sanguijuelera sanjacientera sanjoaquinera sanjuanera sanjuanina
  sanluisera sanmartinera sansebastianera santafecina santafesina santanderina santanera santiaguera
  santiaguina santificadora santificativa santiguadora santona santurrona sanvicentina saqueadora
  saquera sardinera sarguera sarmentadora satinadora saturnina sayalera sazonadora sebastianera
  secadera secadora seccionadora secretora sectadora secuestradora sedativa seductiva seductora
  segadora segorbina segregativa seguidora segundera segundona seguntina seleccionadora selectiva
  selectora selladora semanera sembradora sementina semicabrona semiconductora semicursiva semitrina
  senadora senegalesa sensiblera sentenciadora seora separadora separativa sepultadora sericicultora
  sericultora sermoneadora seronera serradora serragatina serrina servidera servidora severa señora
  siamesa sibilina sienesa sierraleonesa sietemesina significadora significativa silbadora
  silenciera silera silvicultora simacotera simpatizadora simplificadora simplona simuladora sincera
  sinceradora sindicadora singalesa sintetizadora sisadora sisona sitiadora sitiera sitionuevera
  sobadera sobornadora sobrecogedora sobrera sobreveedora sobrina socarrona socializadora
  socorredora soflamera sofocadora sojuzgadora solemnizadora soletera solfeadora solicitadora
  soltadora soltera sombreadora somnífera sonadora sonsacadora sopera sopladora soplavientera
  soplona soportadora soporífera sora sorbedora sorpresiva sorteadora sortera sosegadora sostenedora
  soñadora srilanquesa suanera suavizadora subarrendadora subastadora subcampeona subclavera
  subconservadora subdirectora subgobernadora subidera subinspectora subjetiva subministradora
  subscriptora substitutiva subversiva subversora subyugadora sucesiva sucesora sudanesa sudsudanesa
  suertera sufridora sugeridora sugestionadora sugestiva sujetadora sulfatadora sumadora
  suministradora superadora superconductora superlativa supermasiva supervisora supina suplantadora
  suplicacionera suplidora suponedora supresora supurativa surcadora surgidora surinamesa
  sursudanesa surtidora susacona susceptiva suscriptora suspendedora suspensiva sustantiva
  sustentadora sustituidora sustitutiva sustractiva susurradora sutilizadora súpera tabacalera
  tablonera tabuladora tachadora tachera tagarina tahonera tailandesa taiwanesa tajadora talabartera
  taladora taladradora talladora tamalamequera tamalera tambera tamborilera tangerina tanora
  tanteadora tapadora tapicera taponera taquillera tardinera tarjetera tasadora taurina taxativa
  tañedora tejedora telespectadora teletrabajadora televisiva telonera tembladora temblona temedera
  templadora temporera tempranera tenacera tendedora tendera tenedora tensina tensora tentadora
  teoramera teorizadora terciadora terciopelera tergiversadora terminadora tesonera tesorera
  testadora testificativa teutona tiburtina timadora timbalera timbradora timonera tinajera tinelera
  tiradora titerera titiladora titiritera tocadora tocona togolesa toldera tomadora tomasina
  tomatera tonadillera tonelera tonera tonificadora tontorrona topadora topina topiquera toquera
  torcedera torcedora torneadora torpedera torrera torreznera torticera tortosina torturadora
  tostadora totanera trabajadora trabucadora tracalera traductora tragadora tragona traicionera
  traidora tramadora tramitadora trampeadora tranquilizadora transbordadora transferidora
  transfusora transgresora transitiva translativa transmisora transmutativa transponedora
  transportadora transpositiva trapacera trapera trapichera trasera trasformadora trasfusora
  trasgresora trasguera trashoguera trasladadora traslativa trasnochadora traspasadora trasponedora
  trasteadora trastejadora trastera trastornadora tratadora travesera trazadora trecemesina
  tremesina trepadora tresmesina trianera triaquera tridentina triguera trilladora trina trinchadora
  tripera tripolina trituradora triunfadora trocadora trojera trolera trompera trompetera tronadora
  tropezadora tropezona trotadora trovadora trovera truchera tuitera tumbona tundidora tunecina
  tunera turbadora turbanera turbaquera turbativa turronera tutora ugandesa ulcerativa ultimadora
  ultrajadora ultraligera ultramarina uncidora unidora unificadora uniformadora unitiva untadora
  urdidora uribiera usurera usurpadora uterina uvera vaciadora vacunadora valedera valedora
  valentina valentona validadora vallera vapuleadora vaquera vareadora vascona vasodilatadora
  vaticinadora veedora vegetativa veguera vejadora velera velonera vencedora vendedora vendimiadora
  veneradora vengadora vengativa venidera ventanera ventera ventora venturera venusina verbenera
  verdadera verderona verdulera verificadora versificadora vertedora vespertina viajadora viajera
  vibradora vicedirectora vicegobernadora vicerrectora vicetesorera vienesa vigilativa vigorizadora
  vilipendiadora villanciquera villanuevera vindicadora vindicativa vinicultora violadora viperina
  visajera visitadora visontina vitelina viticultora vitivinicultora vituperadora vivandera vividera
  vividora vivificadora vocalizadora voceadora vocera vociferadora vocinglera voladera voladora
  volandera volantona volatinera volitiva volteadora volvedora vomitadora vomitiva votadora
  vulgarizadora yerbatera yolombina zaguera zalamera zambesa zambullidora zangolotina zapateadora
  zapatillera zarabutera zaragutera zarandera zarzuelera zoquetera zumbona zurcidora zurradora
  áptera áspera íbera ínfera)
  (N (GENDER FEM) ($COST 1)))
