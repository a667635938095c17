; Spanish stems from the dictionary of RLA-ES, by Santiago Bosio and contributors. This file is
; under the Mozilla Public License 2.0: see NOTICE.md. tools/spanish_lexicon.py writes it.

((cal capital catedral color lugar lápiz señal voz) (ADJ (COMMON PLUS)))
((actinota actriz adamita adoratriz afrodita agrícola aguedita agüita ahorita alabastrita albita
  alcabota alienígena alrota aluminita alícuota amalecita amodita amonita ampelita andesita aneota
  anfibolita angelota anglesita anhidrita ansermita antimonita antisemita antracita antropomorfita
  anécdota archimandrita areopagita aristócrata ascalonita asíntota atacamita atractriz augita
  automotriz avícola axinita azurita balsamerita balsamita bancarrota bardiota barita barnabita
  basanita basurita bauxita belalcazarita belemita belemnita bellanita bellota benemérita benjamita
  bergamota bisectriz bita bolita bota botellita brota brucita burócrata cabezota caicedonita
  calamita calcita calcopirita calesita camita camota canastita canelita capota carbonita carlita
  carmelita carota carterita casinita casita casiterita catoquita cañita celulita cemita cenobita
  centralita cepita cerita cerusita cervecita chacota charambita chinavita chinita chipriota
  chiribita chirigota chita chota cianita cicatriz cinturita cita clorita cocinita colofonita
  comandita compatriota compota contraelectromotriz contraescota contranota contrita cordobita
  cosmopolita cota criolita cromita cuarcita cucharadita cuita cunita cuota cápita cáspita demócrata
  dendrita derrota devota diaguita dinamita diorita directriz dita dolomita dominatriz ductriz
  déspota ebionita ebonita efraimita elamita electromotriz emperatriz empleita epirota epsomita
  eremita ermita escita escota escrita especiota espita estagirita estalactita estalagmita esteatita
  estilita estradiota estroncianita eucariota farota ferrita figurita finita flota fluorita fonolita
  fosforita frita gaita galeota galerita galota gambota garita garrota garzota gaviota gavota
  generatriz giobertita gomita gorgorita gota grita hermafrodita hipócrita hitita hoplita hortícola
  hotentota humita husita idiota ilota ilícita incontrita indevota indígena infinita institutriz
  insólita iota islamita israelita jacobita jarrita jesuita jota labradorita lapita lazulita
  lemanita levita limonita limícola locomotriz lota lícita machota madianita magnesita magnetita
  magnetomotriz malaquita mallamita maneota manflota manguita maniota manita manizalita manzanita
  marcasita maremotriz mareomotriz margajita margarita mariquita marmita marmota maronita marquesita
  marquesota mascota masita matriz mazarota mañanita melanita melinita menfita menonita merendita
  meretriz mesita mezquita micacita minorita miosota mita moabita monjita monofisita monotelita
  moquita morrocota moscovita mosquita mota motolita motriz muriacita nacrita nanita nazarita
  negrota nerita neurita ninivita nochecita nota numulita nutriz ofita ojota osculatriz pajarita
  pajarota palabrita palabrota palmita palomita pasmarota patota patriota paviota pegmatita pelota
  pepita perlita petaquita picota piernecita pijota pingorota pipita pirita pirolusita pita pituita
  pizpita pleita poliglota políglota porcelanita preadamita procariota protectriz pteridofita pumita
  quita raicita recabita revisita rita rota sagita salderita saltatriz samarita sampaguita
  santaisabelita saudita sefardita selenita semita sibarita siderita sienita sobrebota
  socialdemócrata sodomita sota subnota sólita tacita talofita talquita tarabita tardecita termita
  terracota terrícola tesbita tojosita tortita tortolita traquita trilita troglodita varita
  vellorita versalita vidalita vietnamita vigota vinícola visita vitivinícola vitícola viudita
  vulcanita yemenita zurita órbita)
  (ADJ (COMMON PLUS)) (N (GENDER FEM)))
((crecida torcida) (ADJ (COMMON PLUS)) (N (GENDER FEM)) (N))
((absorbente agote alcahuete alegre almagre almohade ambiente aparente aqueste atorrante ausente
  balboense barbarote bardaje bebe blancote cacique caliente cerne chiche chicote chilpayate chinche
  chirle cipote comediante confidente congregante contingente cuate cuádruple danzante demente
  dependiente doble doce dríade dúplice enroque ere escuincle ese especie este expediente
  expresidente firme franchute francote frecuente frescote gafe gerente grave guapote guate hache
  hemorroide hierofante hotentote hugonote ilustre impaciente inconfidente infame infante insolente
  intendente jalde lacre lande lene lezne libre machete maliense marchante mente mole mueble
  múltiple nave negroide nene noblote nueve orientable paparote paquete pariente patente pebete
  peneque petimetre pinche pobrete postre presente presidente pretendiente profe regordete ronce
  roque salve samnite sarde sardónice sastre sicofante siringe sirviente sobreveste solvente
  subespecie subjefe sublime subordinante subteniente tele teniente terne torce trabe transparente
  troje uve vejete vicepresidente zoquete)
  (ADJ (COMMON PLUS)) (N (GENDER MASC) (FEMININE PLUS)))
((abacial abdominal abertal abetal abisal abismal abundancial accidental accionarial acentual acial
  acimutal actancial actitudinal actual acultural adicional adimensional adjetival adral adrenal
  aduanal adverbial aeroespacial aeronaval aeropostal agramatical aguacatal agujal ajizal albañal
  alcornocal alfalfal algarrobal algodonal alhandal alimental almagral almajal almendral altitudinal
  aluvial ambiental ambulacral amoniacal amoral anal ancestral andurrial angelical animal anisal
  anormal antemural anterior anticlerical anticlinal anticomercial anticonstitucional antifonal
  antigramatical antigubernamental antiliberal antimonial antimoral antinatural antipersonal
  antisocial anual apacorral apical arbitral archiducal arciprestal arenal argumental arquiepiscopal
  arquitectural arrabal arrayanal arrozal arsenal arsenical arterial artesanal artificial arzobispal
  ascensional asexual asistencial asnal asocial aspectual astral atabal atemporal atochal atonal
  audiovisual augustal austral aval avellanal axial azafranal azimutal bacanal badal balaustral
  banal bananal bancal barandal barcal barral barrancal barreal barrial barrizal barzal basal
  basilical bautismal bayal berenjenal berrocal berzal bestial bicolor bicultural bidimensional
  bidireccional bienal bifocal bilabial bilateral bimensual bimestral bisemanal bisexual blancal
  blanquizal bocal bodocal bojedal boquinatural boreal borrical boyal bozal brancal brandal
  branquial braquial brazal breval brezal breñal brial brocal bronquial brutal bucal cabal cabezal
  cacuminal cafetal califal canal candeal canonical cantal cantizal cantonal cantorral caníbal
  caporal caramuzal carcamal cardal cardenal cardinal cardizal carencial carnal carnaval carrascal
  carretal carvajal casal casual catarral catastral caudal causal cazonal cañaveral cebadal cecal
  celestial cenagal cendal cenital cenizal cenobial censal censual centenal centesimal central
  cereal cerebral cerebroespinal ceremonial cerezal cerval cervical chacal chal chaparral chapatal
  chándal cicloidal cigarral cigoñal cigüeñal circunferencial circunstancial cirial citerior
  claustral claval clerical coaxial cocotal codal colateral coloidal colonial coloquial colosal
  comal comarcal combinacional comensal comercial comicial computacional comunal comunicacional
  conceptual condal condicional confesional confidencial congal congresional conjetural connacional
  connatural conoidal consensual consistorial constitucional consubstancial consustancial contextual
  continental contractual contranatural convencional conventual conversacional conyugal coral cordal
  cordial coronal corporal corral correccional corresponsal cortical cortinal corval coscojal costal
  coxal coyuntural craneal credencial criminal cristal crucial cuadernal cuadragesimal cuadral
  cuadrantal cuadriliteral cuadrupedal cual cuaresmal cuartal cuatrienal cuatrimestral cubital
  cultual cultural cural curial cutral decimal dedal delantal demanial demencial dental
  departamental descomunal desigual desleal destral deverbal diaconal diagonal dial dialectal
  dialogal diametral dibranquial dictatorial diferencial digital diluvial dimensional dineral
  direccional disciplinal discoidal discrecional distal divinal divisional docenal doctoral
  doctrinal documental dogal dolor dominical doral dorsal dotacional dotal doñegal doñigal dual
  ducal dulzal duodecimal duodenal duunviral eclesial ecuatorial editorial educacional electoral
  elemental elipsoidal embolismal embornal eminencial emocional empresarial encinal endotelial
  endrinal eneal enebral enjertal entrecanal epidemial epilogal episcopal epitelial equinoccial
  equipal equipotencial eral erial escorial escrotal escultural esencial esferal esferoidal espacial
  esparragal espartal espartizal especial espectral espinal espiral espiritual esquimal estacional
  estamental estatal estival estomacal estomatical estructural eternal eventual excepcional exequial
  existencial experiencial experimental exponencial exterior extrajudicial extramatrimonial
  extraoficial extrasalarial extrasensorial extraterritorial fachinal facial factorial fanal fangal
  fantasmal fatal fecal federal femoral fenomenal ferial ferrovial festival fetal feudal filial
  filosofal final fiscal floral fluvial focal fontanal foral forestal formal fractal fraternal
  fresal frescal frior frontal frugal frutal funcional funcionarial fundacional fundamental funeral
  fustal gamonal ganancial garbanzal garrafal garrofal gastrointestinal geneal generacional general
  genial genital germinal gestual glacial global gordal gorjal gradual gral gramatical gravitacional
  gredal gregal gremial gripal grupal guacal guadal guayabal gubernamental guijarral guindal
  guisantal gutural habitacional habitual hastial hayal helechal helicoidal hemorroidal henal
  heptagonal herbazal herramental herrenal herrial heterosexual hexadecimal hexagonal hidrotermal
  hiemal hierbal higueral hinojal hipnal hiscal historial hominal homoparental homosexual hondonal
  hontanal horizontal hormonal hortal hospital hostal huacal humedal humeral humoral ichal ideal
  igual ilegal ileocecal iliberal imbornal imparcial imperial impersonal impuntual inaugural
  incidental incondicional inconstitucional incorporal incremental individual industrial inercial
  inferencial inferior infernal infinitesimal informal inguinal inicial inmaterial inmemorial
  inmoral inmortal innatural inquisitorial insocial inspectorial institucional instrumental
  insubstancial insustancial integral intelectual intemporal intencional intercostal intercultural
  interdental interestatal intergeneracional interinstitucional interior interlineal internacional
  interpersonal intersticial intertropical intestinal inusual invernal irracional irreal jaral jemal
  jirasal jornal jovial judicial juncal juncial junior junqueral jurisdiccional juvenal júnior
  labial labiodental laboral lacrimal lagrimal lamedal larval lateral latitudinal lauredal leal
  lechal legal lentiscal letal liberal lineal lingual literal litoral local lodazal longitudinal
  lumbral lumbrical lustral madrigal maestral magisterial magistral maizal majadal majagual majal
  malojal manantial manual maquinal marcial mardal margal marginal maridal mariscal marital marjal
  marojal marrubial marsupial martirial marzal masecoral masicoral material maternal matinal
  matorral matriarcal matricial matrimonial mayal mayoral mazorral medial medicinal medieval
  medioambiental memorial menor menstrual mensual mental mercal mercurial meridional mestal metal
  metical mezcal mezquital mimbral mimbreral minal mineral mineromedicinal ministerial misal
  misional mistral mitocondrial mitral modal mohedal monacal monasterial monoclonal monoparental
  monumental moral moreral morral mortal mostazal multicolor multicultural multilateral
  multinacional mundanal mundial municipal muradal mural murtal musical mutual nabal nacatamal
  nacional nagual nanomaterial naranjal narval nasal natal natral natural naval neandertal negral
  neonatal neural neuronal neutral nial nidal nocional nocturnal nodal nogal nogueral nominal
  nonagonal nopal normal noroccidental nororiental notarial noval numeral nupcial nutricional
  obispal observacional obsidional ocal ocasional occidental occipital octagonal octogonal
  ocupacional oficial ojal ojival olor omnidireccional opcional operacional oracional oral orbital
  ordinal organizacional oriental original orinal ornamental orquestal ortigal ortogonal otoñal oval
  pacayal pal palatal paleal palmeral panal papal paranormal parcial pardal parental parietal parral
  parroquial pascal pascual pasional pastizal pastoral patatal paternal patriarcal patrimonial
  patronal pañal peal peatonal pectoral pedal pedernal pedestal pedregal pedreral pedriscal pegujal
  penal penitencial pentagonal peral percal pericial perimetral perineal periodontal perjudicial
  personal petequial peñascal piramidal pizarral plagal platanal pleural plural pluvial poblacional
  policial poligonal ponderal pontifical porcal porcentual pormenor portal posesional posicional
  pospalatal postal postdorsal posterior postpalatal posvacacional potencial ppal pral precordial
  predorsal preindustrial prejudicial prematrimonial prenatal preposicional presbiteral presencial
  presidencial pretal preternatural pretorial primal primaveral primordial principal prior
  procedimental procesal procesional profesional promocional pronominal proporcional proposicional
  provenzal proverbial providencial provincial provisional proximal prudencial puerperal puntal
  puntual puñal quejigal quetzal quicial quijal quincenal quinquenal quintal quirinal rabal rabanal
  racial racimal racional radial radical rafal ramal raudal real recental recital rectal rectoral
  redolor referencial regajal regional relacional renal representacional residencial residual retal
  retamal reverencial ricial riscal ritual rival robledal robredal rocinal rodal rodenal rojal
  rolletal rombal romboidal romeral roncal ronzal roquedal rorcual rosal rostral rotal rubial
  rudimental rural sabogal sabucal sabugal sacerdotal sacramental sagital salarial salitral salival
  salobral sandial santoral sapiencial sardinal sardonal sargal sartal sartenejal satelital saturnal
  sayal secadal secaral secarral seccional sectorial secuencial sedal semanal semental semestral
  semifinal semimetal seminal semivocal senatorial senescal senior senoidal sensacional sensorial
  sensual sentimental septentrional sepulcral sequeral serbal serial servicial sexagesimal sexual
  señorial sideral sinclinal sincopal sindical sinocal sinodal sinovial sinusoidal sitial sobacal
  sobornal sobrecelestial sobrenatural social sociocultural socolor soportal subcostal subliminal
  sublingual subnormal suboficial subranquial substancial subtotal subtropical sucursal sulfonal
  sumarial superficial superhumeral supersubstancial supranacional suprarrenal suprior sustancial
  tabacal taharal tamal tamaral tamarigal tamojal tamujal tangencial tapial tarayal tarazanal
  teatral tegual tembladal tembladeral temperamental temporal tendal tenor tensorial teologal
  terciopersonal termal terminal ternejal terral terrenal territorial testifical testimonial
  tetrabranquial tetragonal textual tijeral timbal tojal tomatal tonal toral torcal torrencial
  torviscal torzal total totoral trabal tradicional transaccional transcendental transcontinental
  transexual transformacional transubstancial transustancial transversal trapecial trapezoidal
  traqueal trascendental trascorral trasversal tremedal tresnal triacal trial tribal tribual
  tribunal tricolor tridimensional trienal trigal trigonal trimestral trisemanal triunfal triunviral
  trivial troncal tropical trujal tumoral turpial turupial tutorial ulterior umbilical umbral
  unicolor unidimensional unidireccional unilateral unipersonal unisexual universal uretral usual
  uveral vacacional vaginal val varal vecinal vectorial vegetal venal vendaval venial ventanal
  ventral verbal verdal verdial verdinal verdiñal vernal veronal versal vertebral vertical vesical
  vestal vial viceprovincial vidual viral virginal virreinal virtual visceral visual vital vitral
  viudal vocacional vocal zagual zarzal zodiacal zonal zorzal zumacal)
  (ADJ (COMMON PLUS)) (N (GENDER MASC)))
((abadí abandonista abarcable abasí abatible abejar aberrante abiar abolicionista abominable
  abonable abordable aborrecible abortista abril absolutista absorbible abstencionista abstergente
  abstinente abudabí abulagar abulense abundante acabable academicista acatable accesible accidente
  accionista acechante aceitunil acemilar aceptable acezante achacable acicular acidorresistente
  acomodable acompañante aconsejable acoplable acordeonista acrescente activista actualizable
  actuante acuarelista acuciante acumulable acusable acíbar adaptable adherente admirable admisible
  admitible adolescente adopcionista adoptable adoptante adorable adornista adquirente adquirible
  adquiriente adragante adscribible aduar adventista advertible adyacente adyuvante aeronave afable
  afectable aferente afluente africanista afrodescendiente agaragar agasajable agave agente agitable
  aglomerante aglutinante agobiante agonista agonizante agotable agradable agrarista agravante agraz
  agrupable aguafuertista aguamanil aguamar aguantable aguante aguardiente ahorcable aislacionista
  aislante ajedrecista ajonjolí ajuar ajustable ají aladar alamar alar alarmante alarmista alauí
  alavense albacetense albanense albanista albar albardinar albañil albeldense albicante albigense
  albihar albornoz alburente alcahaz alcanzable alcartaz alcatraz alcaucil alcista alcoranista
  alcázar aldanense alefriz alelí alfabetizable alfahar alfaraz alferraz alficoz alfil alfiz alfolí
  alfombrista alfonsí alfoz alféizar algar algebrista algente alguacil alhelí aliagar aliancista
  alible alicante aliciente alienable alienante alienista alizar aljezar aljófar almacenable
  almacenista almaizar almejar almeriense almiar almijar almimbar alminar almirante almíbar almófar
  alpartaz alpinista alquezar alquilable alquimista altar altavoz alterable alterante alternante
  altilocuente altisonante altitonante altoparlante altruista alubiar alucinante alumbrante alveolar
  amable amante amanuense amarillista amatista amazonense ambientalista ambivalente ambulante
  amenazante americanista ametista amigable amoldable amortizable amovible ampliable anabaptista
  anagramatista anagramista analista analizable anarquista anarquizante anatista anatomista
  andalucista andalusí andante andar andinista anecdotista anestesista anexionista anglohablante
  angloparlante angustiante anhelante aniquilable anisodonte antagonista ante antealtar antecedente
  anticariense anticipante anticomunista anticongelante anticresista antideslizante antidetonante
  antifascista antifaz antifranquista antimilitarista antioxidante antipapista antuerpiense anuente
  anulable anunciante apabullante apacible apagable apasionante apelable apelante apendicular
  aperturista apetecible aplacable aplacible aplaciente aplastante aplazable aplicable apolinar
  apologista apostante apreciable apremiante apropiable aprovechable aprovechante apunte aquiescente
  arable araucanista arbitrable arbitrista arbolista arborescente arbotante arcaizante archivista
  arcobricense arconte ardiente areolar argumentista arista armamentista armilar armonizable arpista
  arrastrante arrayaz arreglista arrendable arribista arrogante arrollable arroz articulista artista
  asaltante asaz ascendente ascendiente ascensionista ascensorista asegurable asentista asequible
  asfixiante asignable asimilable asimilista asistente asociable aspirante astil astringente
  astronave asturicense asumible asuncionista atacable atacante atemperante atendible ateniense
  atenuante aticista atinente atlante atlanticense atolladar atomista atrayente atribuible atril
  atroz audaz audible aulagar aumentable aurelianense auricular auriense ausonense autista
  autoajustable autocar autoclave autocomplaciente autoconsciente autocopista autoestopista
  autolubricante automedonte automovilista automóvil autonomista autopista autorizable
  autosuficiente autosustentable avalista avante avatar ave avenible avergonzante averiguable axilar
  ayapelense ayudante azahar azar azerí azotable azófar azúcar añil babilar bable bacante bacelar
  bacilar bacillar bactericida badajocense badil baharí bahreiní bailable bailante bajamar bajista
  bajonista baladí balagar balagariense balandrista balante balbuciente balista baloncestista balsar
  bamboleante bananar bandolinista bandolonista bangladesí baptista bar baranoense barbadense
  barbastrense barberil barbiponiente barbipungente barniz barril barrillar barrunte basculante
  basilar basiliense bastante baterista batiente batista bautista bazar bañista beaciense bebestible
  bebible becerril begastrense belicista beligerante bellista belumbrense benevolente bengalí benjuí
  berbiquí berbí bergante besante bezaar bezar bezoar biauricular bicapsular bidente bienandante
  bienestar bienoliente biliar billar billarista bimetalista binguí binocular bipolar bisonte
  bisturí bivalente blandense blanquizar blasfemable blasfemante ble boalar bocacaz bochista
  bogavante bojaquense bolagar bolandista bolar bolivarense bolsista bolívar bonaerense bonairense
  bonancible bonapartista bonaverense bononiense borceguí borcellar borní borreguil botanista
  botavante boyacense boyante boñigar brabante bramante brasil brillante brocense bromista broncista
  bruselense bucarasiquense budista buenavistense bulbar bulevar bullente burgrave buril bursátil
  burí cabalista caballar caballista cabañil cabestrante cabildante cable cabrestante cachirense
  caciquil cadente cadillar cadí cagalar caicedonense cairense cajista calabacil calabazar calamar
  calamarense calaminar calcañar calcinable calculable calculista caldense calderil caldonense
  calicular calificable callicida callista calmante calvijar calvinista camaldulense cambiable
  cambiante cambista caminante camorrista campanil campante campista campocrucense canadiense
  canalizable canariense cancioneril cancionista candente candil canelar canicular canjeable
  canonista canonizable cantable cantante cante cantonalista canular caparrapiense capaz capellar
  capilar capillense capitalista capitalizable capitulante caporalista caquetense car caracense
  carambolista caramillar carburante cardillar cardiovascular carente cargante cariampollar
  caricaturista caridoliente cariocar cariz carlista carmesí carolinense carpelar carpinteril
  carrerista carreteril carreñense carril carrozable cartaginense cartaginiense cartelista
  carterista caruncular carvallar cascajar castellar castellonense casticista castillense castrense
  casualista catalanista cataquense catarí catenular catequista cativí caulinar causahabiente
  causante caviar caz caí cañasgordense cebollar ceceante cedente celebrante celtista celular
  cempasúchil cenicense cenicerense censualista censurable censurista centelleante centenar
  centralista centrocampista cequí ceramista cerealista cerril certificable cervantista cervicular
  cerviz cesante cesarense cesariense cesarista ceutí chabolista chacolí chamariz chantajista
  charolista chartense chinacotense chinavitense chinchinense chirriante chispeante chitaguense
  chocante chochaperdiz chovinista chubutense churriguerista cianí cicatrizante ciclista ciclostil
  cienagadeorense ciliar cimbalista cimbreante circense circulante circumpolar circundante
  circunferente circunsolar circunstante circunyacente cista cisterciense citarista civil civilista
  clarinetista clarividente clasicista clasificable clasista clave clavicular clemente cliente
  cluniacense cluniense coadyuvante coagente coagulable coagulante coalicionista coatí cobista
  cobrable cocheril cociente coclear cocornense codacense codiciable codificable codorniz
  coeficiente coercible coexistente cognoscible coherente coimbricense coincidente coleccionista
  colectivista colgante colibrí colindante colista colitigante collar colmenar colmillar colorante
  colorista colosense columelar columnista comandante combatible combatiente combinable combitense
  comburente combustible comentarista comerciable comerciante comestible comible comisionista
  comitente comodante comorense comparable compareciente compartible compatible compendista
  compensable competente complaciente complutense componente componible comprable comprensible
  compresible comprobable comprobante computable comulgante comunicable comunicante comunista
  concatenante concebible concejil concentrable concepcionista conceptista conceptualista
  conceptualizante concerniente concertante concertista concesible conciliable concipiente
  conclavista concluyente concomitante concordante concupiscente concupiscible concurrente
  concursante condenable condensable condescendiente condestable condicionante condonable condonante
  conducente conducible conductible conectable conejar conferenciante conferencista confesable
  confesante confesionista confiable confinante confirmante confiscable confluente conformista
  confortable confortante confucionista confundible confusionista congelable conglomerante
  congresista congruente conimbricense conjeturable conjugable conmemorable conmensurable conmutable
  connivente conocible conquense conquista conquistable consaburense consagrable consciente
  consecuente conservante considerable consiguiente consistente consolable consonante constanciense
  constante constitucionalista constituyente constringente consular consultable consultante
  consumible consumista contable contaminante contante contendiente contestable continente
  contorsionista contraalmirante contrabajista contrabandista contraclave contracorriente
  contradurmiente contraindicante contralmirante contraproducente contrapuntante contrapuntista
  contrarrelojista contrastable contrastante contratante contratista contrayente contribuyente
  contrincante controlable controversista controvertible contráctil contumaz contundente
  convaleciente convencionista convenible conveniente convergente conversable convertible
  convincente conviviente convocante convulsionante cooperante cooperativista coordinante copista
  coplista cordubense corista cornista corpuscular corpusculista correccionalista corregente
  corregible correspondiente corresponsable corriente corrosible corruptible cortacorriente cortante
  cortoplacista coscojar cosecante cosible costarricense costillar costumbrista cotangente cotejable
  cotense cotizable covalente covarachense coz creable creacionista creciente crepitante crepuscular
  cretense creyente creíble crista cristalizable criticable crocante cronista cronologista crujiente
  cuadrangular cuadrante cuadril cuadrupedante cuantificable cuatrocentista cubarense cubil cubista
  cuchillar cuchitril cucunubense cucutillense cuentista cuestionable culminante culpable
  cultiparlista cultivable curable curbaril curricular cursillista curtiente cuticular cuásar cáliz
  césar cóguil cónclave dable dactilar dante debilitante debutante decadente decadentista decente
  decepcionante decible declarable declarante declinable declinante decolorante decreciente
  decretista decumbente dedil deducible defectible defendible deferente deficiente definible
  deformable degenerante degradante dehiscente deicida delatable deleble deleitable deleznable
  deliberante delicuescente delincuente delineante delirante demandante demostrable denigrante dente
  denticular dentista dentoalveolar denunciable denunciante deplorable deponente deportista
  deprecante deprimente derechista derrotista desafiante desagradable desamortizable desapacible
  desarrollable desatendible desbordante descacharrante descapotable descendente descendiente
  descifrable descollante desconcentrable desconcertante desconversable descriptible desdeñable
  deseable desecante desechable desemejante desencadenante desentendible desesperante
  desestabilizante desfavorable desfaz deshidratante desiderable desincrustante desinfectante desliz
  deslizable deslizante deslumbrante desmenuzable desmontable desmonte desobediente desodorante
  desodorizante desopilante desorbitante desoxidable desoxidante despampanante despegable
  despidiente desplante desplazable desplegable despreciable destacable destajista destellante
  desternillante destilable destituible destructible destruible desvaneciente desvaí desviacionista
  detallista detectable detergente determinable determinante determinista detestable detonante
  dialoguista diamante diamantista dianense diapente dibujante diccionarista dicente diciente
  diciplinante dieciochista diente diferenciable diferente difluente difrangente digerible
  digestible dignificable dignificante dilatable diligente diluente diluyente dimensionable
  dimitente dinamista dinar dirigente dirigible dirimente dirimible discernible disciplinable
  disciplinante discipular discordante disculpable discursible discursista discutible disecable
  disertante disfraz disgregante disidente disimulable disipable disociable disoluble disolvente
  disonante dispar dispensable displicente disponible disputable distante distensible distinguible
  distribuible disímil divergente divisible divisionista divulgable doblegable docente docible
  doctrinable documentalista dodrante dogmatista dogmatizante doliente domable dombenitense
  domesticable domeñable dominante donante donatista doncellil dormiente dosificable dragante
  dramatizable dril drogodependiente droguista dualista dubitable dudable duelista dular durable
  duranense durmiente dátil débil dócil dólar dúctil easonense ebanista eclipsable ecologista
  economista ecuable ecuante educable edulcorante efectista eferente efervescente eficaz eficiente
  eflorescente efluente egabrense egarense ejecutable ejecutante ejercitante elaborable
  electoralista electricista electrizable electrizante elefante elegante elegible eligible elijable
  elitista elocuente elogiable eluctable eludible emanantista embargable embargante embaí
  embriagante embudista emergente emeritense emigrante eminente emiratí emocionante emoliente
  empecible empeciente empirista emulgente enajenable enajenante enante encasillable encastrable
  enciclopedista encinar encomendable encuadernable endeble endosable energizante enervante
  engargante engendrable enigmatista enjuiciable enlazable enmendable ensamble ensayista entallable
  ente entendible entente entrante entrañable entredoble entremesista entrepuente envidiable
  envolvente epigrafista epigramatista epigramista epilense epistolar equidistante equilibrista
  equiparable equipolente equivalente equivoquista erasmista ercavicense ergotista erguí erotizante
  errante erubescente eréctil escalable escalofriante escandalar escandelar esciente esclavista
  escotista escribanil escribiente escuderil escultista escurialense esgrimista esguazable esmeril
  espaldar espantable especialista espectable espectacular espeluznante esperable esperantista
  espermicida espernible espesante espinosista espiritista espiritualista esplendente espolista
  esquinante esquí estable estadista estadounidense estajista estante estelar estepar esteticista
  estilista estimable estimulante estirable estraperlista estrave estrellamar estresante estridente
  estuchista estudiante estudiantil estufista estupefaciente estuquista estándar estéril eternizable
  etimologista eucarionte evacuante evanescente evangelista evaporable evidente evitable evocable
  evolucionista examinante exasperante excedente excelente excipiente excitable excitante excluible
  exclusivista excluyente excombatiente excursionista excusable execrable exfutbolista
  exhibicionista exigente exigible eximente existencialista existente exorable exorbitante exorcista
  expansible expansionista expectable expectante expectorante explicable explorable explotable
  exponente exportable expresionista expugnable extensible extenuante exterminable extinguible
  extirpable extorsionista extracurricular extraescolar extrapolable extrasolar extravagante
  extremista exuberante exultante fabricante fabril fabulista fachendista facsimilar facsímil
  factible falanense falangista falaz faldar falense falible falsable faltante familiar farraguista
  farsante fascinante fascista fatalista favorable favorecida faz feble febril fecundable
  federalista fehaciente femenil feminista feraz feriante fermentable feroz ferrocarril fertilizable
  fertilizante ferviente fetichista fiable fifí figurable figurante fijante fil filandense
  filatelista filelí fililí filipense filipinista filtrante finalista finisecular firavitovense
  firmante fiscalizable fisonomista flagelante flagrante flamante flautista fletante flexible
  floreciente floretista florista flotable flotante fluctuante fluente fluminense fluorescente
  fluyente folclorista folicular folletista fondista fonetista fontanar forense formalista formante
  formidable formulista fosforescente fotosensible fraccionable fragante franqueable franquista
  fratricida frenesí frente fresnense fresquista friable fronte frustrante frutillar frágil fuellar
  fueloil fuente fugaz fular fulgente fulgurante fulminante fumable fumante fumista fundamentalista
  fundanense fundente fundible fungible fungicida funicular fuquenense furiente fusible fusil
  futbolista futurista fértil fósil fútil gacetista gachantivense galante galicista galopante
  gamacense gamarrense gamense ganglionar gante garagoense garante gasista gastable gastrovascular
  gemelar genealogista generable generalista generalizable genetista genista gente gentil germanista
  germicida gerundense gestante gesticulante giennense gigante gilí girante glaciar glandular
  globular glorificable gobernable gobernante golfista golpista gomista gorrista graciable gradiente
  graduable gramil grandilocuente granollerense gratificante gravable gruista grupuscular grácil
  grátil guacamayense guachucalense guadamecí guaduense guainarense guaitarillense guamalense guante
  guaraní guardable guardainfante guardamonte guaviarense guayasense guionista guisante guitarrista
  gustable güicanense habar habiente habilitante habitable habitante habiz hablante hablista
  hacendista haciente hafiz hangar harbullista harense hebraizante hedonista helable helenista
  heliconense henar hendible henil heraldista herbicida herborista heril hermanable hernista herpil
  herranense hervense hiante hidrante hidratante higienista hilarante hinchable hinnible
  hipersensible hipotecable hiriente hispalense hispanista hispanohablante hispanoparlante
  historicista historietista hogar hojaldrista homicida hondable honorable honrable hontanar
  horadable horizonte hormigante horrible horripilante horrisonante hortense hospedable hospedante
  hospodar hostigante hostil hoz huelguista huilense humanista humeante humillante humoralista
  humorista hundible hábil idealista identificable ignipotente ignorante iguanodonte ijar ilegible
  ilegislable ilerdense iliense ilipulense ilusionista imaginable imbatible imborrable imbécil
  imitable impactante impagable impalpable impar imparable impartible impasible impecable impediente
  impelente impenetrable impenitente impensable imperante imperceptible imperdible imperdonable
  imperialista impermeabilizante impermeable impermutable impersuasible impertinente imperturbable
  implacable implaticable implorante imponderable imponente imponible impopular importable imposible
  impostergable impotable impotente impracticable impredecible impregnable imprescindible
  imprescriptible impresentable impresionable impresionante impresionista imprestable imprevisible
  improbable improcedente improfanable improlongable impronunciable improrrogable imprudente
  impudente impugnable imputable inabarcable inabordable inacabable inaccesible inaceptable
  inadaptable inadmisible inadoptable inagotable inaguantable inalcanzable inalienable inalterable
  inamovible inanalizable inapagable inapeable inapelable inapetente inaplazable inaplicable
  inapreciable inaprensible inapropiable inarrugable inarticulable inasequible inasible inasistente
  inastillable inatacable inaudible inaveriguable incalculable incalificable incalmable
  incalumniable incandescente incansable incantable incapaz incasable incensurable incesable
  incesante incidente incinerable incipiente incitante incivil inclasificable inclemente incobrable
  incoercible incognoscible incoherente incombinable incombustible incomerciable incomestible
  incomible incomparable incompartible incompasible incompatible incompensable incompetente
  incomponible incomportable incomposible incomprehensible incomprensible incompresible
  incomunicable inconcebible inconciliable inconducente inconfesable inconformista inconfundible
  incongruente inconmensurable inconmovible inconmutable inconquistable inconsciente inconsecuente
  inconsiguiente inconsistente inconsolable inconstante inconstruible incontable incontenible
  incontestable incontinente incontrastable incontratable incontrolable incontrovertible
  inconvencible inconvenible inconveniente inconversable inconvertible incorregible incorruptible
  increíble incristalizable incrustante incuestionable inculpable incultivable incunable incurable
  indecente indecible indeclarable indeclinable indefectible indefendible indefensable indefensible
  indefinible indeformable indehiscente indeleble indemorable indemostrable independentista
  independiente inderogable indescifrable indescriptible indeseable indesignable indestructible
  indeterminable indianista indicante indiferente indigenista indigente indigerible indigestible
  indisciplinable indisculpable indiscutible indisoluble indispensable indisputable indistinguible
  individualista indivisible indolente indomable indomesticable indubitable indudable indulgente
  industrialista indócil inefable ineficaz ineficiente inelegante ineluctable ineludible
  inembargable inenarrable inentendible inerrable inerrante inescrutable inesperable inestable
  inestancable inestimable inevitable inexcogitable inexcusable inexistente inexorable inexpiable
  inexplicable inexpresable inexpugnable inextensible inextinguible inextricable infalible
  infalsificable infaltable infamante infanticida infantil infatigable infeliz infigurable
  inflacionista inflamable inflexible influenciable influyente informante infortificable
  infranqueable infrecuente infumable infusible ingenieril ingente ingobernable ingrediente
  inhabitable inherente inhospedable inhospitable inhábil inigualable inimaginable inimitable
  ininflamable ininteligible iniridense injustificable inllevable inmanejable inmanente inmarcesible
  inmarchitable inmejorable inmemorable inmensurable inmigrante inminente inmoble inmodificable
  inmudable inmueble inmutable inmóvil innavegable innegable innoble innombrable innominable
  innumerable inobediente inobservable inobservante inocente inocultable inolvidable inoperable
  inoperante inopinable inoxidable inquebrantable inquietante insaciable insalvable insanable
  inscribible insecable insecticida insensible inseparable inservible insignificante insinuante
  insipiente insistente insobornable insociable insoldable insoluble insolvente insondable
  insoportable insoslayable insospechable insostenible instante instrumentista insuave insubsistente
  insuficiente insufrible insular insultante insumable insumergible insuperable insurgente
  insustituible intachable intangible integrable integrante integrista inteligente inteligible
  intemperante interactuante interarticular intercambiable intercelular interdisciplinar interesante
  interestelar interfaz interglaciar interinsular intermaxilar interminable intermitente
  intermuscular internacionalista internista interoperable interpolante interpretable interrogante
  intervencionista interviniente intimidante intimista intocable intolerable intolerante
  intracelular intraducible intramuscular intransferible intransigente intransitable intransmisible
  intransmutable intraocular intrascendente intrasmisible intratable intrazable intrigante intuible
  intumescente inutilizable invadeable invalorable invaluable invar invariable invariante invencible
  invendible inverosímil inversionista invertible investigable inviable invidente inviolable
  invisible involucionista invulnerable inyectable inútil ionizante irakí iraní iraquí irascible
  iridiscente irracionable irrazonable irrealizable irrebatible irreconciliable irreconocible
  irrecordable irrecuperable irrecusable irredimible irreducible irreductible irreemplazable
  irreformable irrefrenable irrefutable irreglamentable irregulable irregular irreivindicable
  irrelevante irremediable irremisible irrenunciable irreparable irrepetible irreprehensible
  irreprensible irrepresentable irreprimible irreprochable irresistible irresoluble irrespirable
  irresponsable irretractable irreverente irreversible irrevocable irrisible irritable irritante
  irrompible isidril israelí italicense iterable itinerante izquierdista jabalí jabí jadeante jaguar
  jaguarundí jalisciense jansenista japonense jeliz jenable jienense jiennense jijallar joglar
  joyante judaizante judiar judicante juerguista juglar juncar juninense jurisprudente jurista
  justiciable justificable justificante juvenil krausista labatequense laborable laborante laborista
  labrante lacerante lactante lactescente lagar lagrimable lagunar laicista lamentable lampante
  lamparista lampista lanar lanchar lancinante landgrave laodicense lapachar lar lataz latente
  lateranense latifundista latinista laudable laurente lavable lave laxante laxista lazarista
  lebrijense leccionista legalista legible legionense legislable legista legitimista lenguaraz
  lenguaz lenguazaquense lente lentejar lenticular lerense leridense lesotense letificante letrista
  levante levente libanense libelista liberticida librancista librecambista libretista licorista
  licuable licuefactible liliputiense limitable limitante limonar linajista linar lindante lingüista
  linotipista liquidable liquidámbar lisbonense lista litigante llameante llar llave loable
  lobagante localizable locomovible locomóvil locuaz lodachar lodazar logar lombriz londinense
  longar lonjista lopista lovaniense lubigante lubricante lubrificante lucense lucible luciente
  lucroniense lugarteniente lugdunense lujuriante lulista lumbar luminar luminiscente lunar lupanar
  lurdense lábil macanalense macaravitense macasar machacante machista machucante maderable
  maderista maestrante maestril magdalenense magnetizable magnificente mahatense mahometista
  maitinante majolar malabar malabarista malandante malandar malar malauí maldiciente maleable
  maleante maleolar malestar maliciable maloliente malqueriente malsonante malviz malí mamante
  mamarrachista manatí mandante mandibular mandil mandoble mandril manejable mangante manglar
  manifestante manilense manillar maniobrista maniquí manjar manteniente manuable manzanar manzanil
  maorí maquiavelista maquinista mar maravedí marcelianista marcescente marchitable marcionista
  mareante marfil margrave marialabajense marinista maripense marista marmolista marquetense
  marquista marroquí marsellense marulandense marxista marzante masajista masejicomar masiliense
  masoquista masticable mastodonte matacandil materialista matiz matraquista matraz matricida
  matritense maxilar mayorazguista mayorista mecanicista medellinense medianil medianista medible
  medicable medicinante medievalista medinense medioambiente mediocampista medular megarense
  mejorable meldense melillense melocotonar melojar melonar membrillar memorable memorialista
  memorista mendaz mendicante mendigante menguante menorista menospreciable menstruante mensurable
  meollar mercadante mercaderil mercante mercantilista merchante merodista mesonil mesonista
  metaestable metalista metalurgista metense meteorologista metlapil metodista metrista mezclable
  microbicida microscopista miente migrante mil mileurista milgranar miliar milibar militante
  militarista millar mindoniense mineralogista miniaturista minimista ministrable ministrante
  minorista mirobrigense miscible miserable misil mistratense mitologista miz moceril mochil mocil
  modelista moderante modernista modificable modificante modista mogataz mojí molagavitense
  moldeable molecular moliente molificable molinar molinista molinosista mollar monista monjil
  monoceronte monocular monogenista monografista monometalista monopolista monovalente montanista
  montante monte montebellense moralista moralizante mordante mordente mordicante mordiente
  mosqueteril mosquil mostellar mostense mostrable motil motociclista motonave motorista movible
  moviente muchachil mudable mudéjar mueblista muelar mujeril muladar mular multicopista
  multidisciplinar multifamiliar multiplicable multipolar mundialista murguista mutable mutante
  mutualista mutuante mástil móvil nabar naciente nacionalista nacionalsocialista nalgar narbonense
  narcisista narcotraficante nariz nariñense narrable naturalista naturista navegable navegante
  navicular nazarí neblí nebular negable negligente negociable negociante nemoconense nenúfar nepalí
  nepente neptunista neuroanatomista nicaragüense nicomediense nictitante nigromante nihilista
  nilense noble nocente nocible nodular nodátil nolí nominalista normalista noroccidente notable
  novelista nubiense nuclear numerable numular nutriente nácar néctar núbil obedecible obediente
  objetante obligacionista obliterante obrante obrerista obscurantista obsecuente obsequiante
  observable observante obsesionante obsolescente obstante obstruccionista obtenible occidente
  octante ocular oculista ocultista ocupante ocurrente oferente ofertante oficialista oficiante
  oficinista olayista oliente olifante ollar omaní omnipotente omnipresente omnisciente onanista
  ondeante ondisonante ondulante onofrense onubense opalescente operable operante operista opinable
  opinante oponente oponible oportunista oposicionista optimista orangista orante orbicular
  orbitante ordenancista ordenante orense orfeonista organdí organicista organista orientalista
  oriente origenista orleanista oropimente ortopedista orí oscense oscilante oscurantista ostensible
  otanchense otorgante ovante ovetense oxidable oxidante oxoniense oyente pacayar pacense paciente
  pacifista pagable paisajista paisista pajar pajaritense pakistaní palabrista paladar palmejar
  palomar palpable palpitante pamplonense panamericanista pandinense panegirista panelista
  paneslavista pangermanista panicular panificable papable papelista papilar papista paquistaní par
  paracaidista paralizante paramilitar pardomonte parisiense parlante parodista parpadeante
  parrandista parricida partible participante particular particularista partidista partil pasable
  pasante pasavante pasavolante paseante pasible pasionista pasodoble pasquense pastelista pastoril
  patatar paternalista patrocinante paunense payense paz pecable pecante peculiar pedante pedicular
  pedracense pelgar pelicular peloponense penable penalista penante pendiente pendil pendolista
  pendonista pendular penetrable penetrante peninsular penitente pensable pensante pensilvense
  pensionista pepinar pequense perceptible percipiente perdiz perdonable perdurable perejil
  perfectible perficiente perfil perfumista periodista perista permanente permeable permisible
  permutable pernil peronista perpendicular perpunte persevante perseverante persistente
  personalizable perspicaz persuasible perteneciente pertinaz pertinente perturbable pescante
  pesimista pespunte pesticida pestilente petardista petrarquista petulante peñalense pianista
  piante picante pietista pijaense pilpil pimpollar pinar pinjante pinsapar pipil pipí pirobolista
  pista pitalense pitiminí piujar pivotante placable placible placiente plaguicida plantista
  plantonar platanar platense platicable platinista plausible pleamar plegable pleitista plenamar
  plumista pluralista pluricelular plutonista poderdante poderhabiente polar polemista poligenista
  polivalente polizonte polvorista polvorizable pomar poncil ponderable ponederense ponente poniente
  ponleví popular populista popurrí porcionista portable portafusil portante portapaz portavoz
  porteril portojadense portuense portátil posante posible positivista postulante potable potente
  potista potosí potril practicable practicante pradense pragmatista pratense precarista precedente
  precelente preceptista preciosista precipitante precoz predecible predicable predicante
  predominante preeminente preescolar preexistente preferente preferible prefulgente preglaciar
  preinscribible preliminar premolar premonstratense premoriente premostratense prensil prensista
  preocupante preopinante preponderante prepotente prerrafaelista prescindible prescriptible
  presentable presidencialista presidiable prestamista prestante presumible pretil pretoriense
  previsible principiante prionodonte priscilianista probabilista probable procarionte procaz
  procedente proconsular producible profesionista proficiente programable progresista proliferante
  prologuista prolongable prominente pronunciable propagandista proponente proporcionable
  prorrogable proseguible proselitista prosista protagonista proteccionista protestante protista
  protráctil protuberante proveniente provenzalista proverbista providencialista providente
  proyectante proyectil proyectista prudente psicoanalista pubescente publicista pudiente puente
  pueril pugilar pugilista pugnante pugnaz pujante pujavante pulgar pullista pulmonar pulsante
  pulverizable punible puntillista punzante pupilar purgable purgante purificense purista
  putrescible putumayense púgil quebrantable quemante querellante quiescente quietista quijar
  quijotil quimerista quinientista quintante quirguiz quiromasajista rabinista rabí racionalista
  racionista racista radar radiante radicular radiofonista radiotelefonista radiotelegrafista
  radioyente ragonvalense rajable ramblar ramiriquense rampante rapante rapista rasante raspante
  rastreable raticida ratonil razonable realista realizable rebatible rebollar rebosante
  recalcitrante recargable recepcionista recibí reciclable reciente recipiente reclamante
  recomendable recomendante recompensable reconcentrable reconducible reconfortante reconocible
  reconquista reconstituyente recordable recreable rectangular rectificable recuperable recurrente
  recurrible recusable recusante redentorista redil redimible redistribuible redoblante redoble
  redolente redoliente reducible reductible redundante reelegible reembolsable reemplazable
  reemplazante referente referible reflectante reflexible reformable reformista refractante
  refrangible refranista refrenable refrescante refrigerante refringente refulgente refutable
  regalista regaliz regante regente regicida regionalista regulable reinante reincidente
  reintegrable reinterpretable reivindicable rejalgar relajante relampagueante relativista relente
  relevante reluciente reluctante remanente rematante remedable remediable remense remisible
  remitente remolar remonte remontista renacentista renil renitente renovable renqueante rentable
  rentista renuente renunciable renunciante reparable repartible repasable repelente repente
  repentista repetible repitiente reportista reprehensible reprensible representable representante
  reprobable reprochable reproducible reptil repudiable repugnante requirente resarcible rescatista
  rescindible reservable reservista reseñable resfriante residente resistente resistible resoluble
  resolvente resolí resonante respetable respirable resplandeciente responsable restante restaurante
  restingar restituible restrepense restringente restringible resultante retamar reticente reticular
  retinte retorcida retractable retratista retrayente retráctil retumbante reusense revanchista
  revelable reverenciable reverente reversible revisable revisionista revista revocable ribadense
  rigente rigorista rimbombante rinoceronte riodorense rioplatense risaraldense risible ritualista
  riverense roble roborante rocinante rodante rodericense romancerista romancista romanista romaní
  rompible rompiente romí rondiz rorante rovirense rozable rozagante ruante rubescente rubricante
  rubricista rubriquista rubí rugible rumiante runflante rusiente rutilante sabadellense sabalar
  sabinar sable sablista saborizante sachiquense saciable sacrista sagaz sahinar sainetista saladar
  salaz salcinar saldista saldubense saliente salificable salmanticense salmista salomonense
  saltable saludable salvable salvante samanense samanieguense samaquense samosatense samovar
  sampedrense sanable sancalixtense sancionable sandiar sangrante sanjoaquinense sanjuanista
  sanmarinense sanmartinense sanmatense sanscritista santaisabelense santaluciense santiaguista
  santificable santificante santotomense saponificable sardicense sargente satirizante saturable
  saudí saxofonista saz secante secesionista secretista secuaz secular sedante sedente sefardí
  segable seglar segobricense segobrigense segoviense segregacionista semblante semejable semejante
  semicircular semiconsciente semiconsonante semideponente semidoble semifinalista semiinconsciente
  semilunar seminarista semipermeable semitista semitransparente semoviente senequista senescente
  senil sensacionalista sensible sensualista senticar separable separatista serpiente serrátil
  servible servil sexista sextante sextil seychellense sibil sibilante sicoanalista sietelevar
  significante siguiente sil silbante silente sillar silvanense simbionte simbolista simbolizable
  simiente similar simpatizante simplicista simplificable simplista sindicable sindicalista
  sinfonista singapurense singular sinoble sinopense sintetizable sionista sirmiense soatense
  sobornable sobrante sobrediente sobreentendible sobrefaz sobrentendible sobrepelliz sobresaliente
  sobrestante sobreviniente sobreviviente socaz sociable socialista socollar socorrista sofista
  sofocante solanar solaz solejar solfista solicitante solista sollozante solsonense soluble somalí
  somatenista somonte sonable sonante sondable sonetista sonriente sopista soportable sorbible
  sorianense sorprendente sorteable sosar sospechable sostenible sotomayorense sovoz suarista suave
  suavizante subafluente subcelular subconsciente subcontinente subdelegable subdominante
  subentendible subiente subintendente subintrante sublunar submarinista submaxilar subrayable
  subsanable subscapular subsecuente subsiguiente subsistente substituible suburense subyacente
  subyugable subyugante sucesible sudante sudista suficiente sufista sufragista sufrible sufí
  sugerente sugestionable sumergible suministrable sumista sumonte sumulista superable
  superabundante superante superdominante supereminente superentendible superintendente
  superrealista superviviente suplantable suplente suplicante supraclavicular suprasensible
  supurante surfista surrealista susceptible susense suspense suspicaz sustentable sustentante
  sustituible sustituyente susurrante sutil sésil sí símil tabaquista tachable tahalí tajamar
  tajante talabricense talante tallerista tallista tamalamequense tamariz tambaleante tamboril tamil
  tamiz tangente tangible tapiz tararí tarquense tarraconense tarrasense tarsense tasquil tastaz
  taxidermista taxista tebaidense tecladista teclista tejamanil telar telefonista telegrafista
  televidente telliz temblante temible temperante templista tenante tenaz tendente tendiente tenense
  tenista tentacular teocinte teoramense teorizante tercenista tercerista tercermundista terebrante
  tergiversable terliz terminable terminante terminista termoestable termonuclear termopar
  terrateniente terrible terrorista tertuliante teruelense terulense tesaliense tesalonicense
  testicular textil textualista tibacuense ticinense tierraltense timanense timorense tinelar
  tinjaquense tinte tiplisonante tiranicida tirante tisular titerista titubeante tobar tocable
  tocante tolerable tolerante tolimense tomillar tonante tondiz tonificante tonsilar torcaz toril
  tornavoz torogoz toronjil torrente totipotente trabajante tradicionalista tradicionista traducible
  traficante tragable tragante tragaz trajinante tramoyista trampista trancanil tranquil
  tranquilizante transeúnte transferible transfigurable transformable transformista transfusible
  transigente transitable transluciente transmisible transmutable transpirable transpolar
  transportable transportista trapacista trapecista trapense trapisondista trasaltar trascendente
  trashumante trasladable trasluciente trasmutable traspasable traspunte trastabillante trastornable
  tratable tratadista tratante traumatizante travestista travestí trazable trebolar tremendista
  tremulante trente trepante trepidante tresillista tributable tributante tridente triente
  trilocular trinchante trinitense tripulante triturable triunfalista triunfante trocable trocatinte
  trompetista tronquista tropelista trovista tubarense tubular tuciorista tudense tunante tundente
  tunecí tununguense tupí turbante turgente turista turmequense turolense turquí tutense táctil
  ubaquense ubatense ulloense ultrajante ultramar ultrasensible undante unense ungular unible
  unicelular unifamiliar unionense unionista unipolar unitense urbanista urente urgabonense urgente
  urticante usiacurense uticense utilizable utopista uvular vacante vaciante vacilante vadeable
  vagante valar valdense valdiviense valduparense valeriense valiente valladar valleduparense valvar
  valvular vanguardista vanilocuente vanuatuense variable variante variz varonil vasar vascular
  vaticanista vaupense vegetalista vehemente veinte veintenar vejaminista velocipedista veloz
  vencible vencida vendible vendí venerable vengable ventajista venteril ventricular ventril
  veraneante veraz verbalista verdemar vergonzante verificable veril vermicular veronense verosímil
  versista versátil vertible vertiente vesicante vesicular viable viajante viandante vibrante
  vicealmirante vicegerente vichadense vidente vigente vigilante vigorizante vil villacarense
  villarricense villarriquense villarrosariense vinar vinculable vinculante viniente violinista
  violoncelista violonchelista viril visible visitante vista vitalicista vitalista vitrificable
  vituperable vivariense vivaz viviente vivificante vivista vocabulista vocalista vociferante
  vodevil volante volatilizable volatizable voluble volátil voraz votante vulcanista vulgar
  vulnerable yacente yaciente yaguar yeguar yemení yente yesar yibutense yibutí yotocense zafarí
  zahinar zahorí zajarí zar zarabandista zaragocí zarandalí zarista zarzaparrillar zarzuelista
  zascandil zempasúchil zetaquirense zigzagueante zimbabuense ágil ámbar ánsar útil)
  (ADJ (COMMON PLUS)) (N))
(despertar (ADJ (COMMON PLUS)) (N) (V $AMEND ($COUNT 4)))
(cantar (ADJ (COMMON PLUS)) (N) (V $AMEND ($COUNT 8)))
((aguachar alfalfar alfar alijar almenar ampollar anear angular anisar atochar avellanar capitular
  capsular cautelar cañar cuadricular cubilar cuchar ejemplar escapular escobar especular espinar
  estebar estercolar fistular flejar foliar fosar gavillar gesticular granular ladrillar laminar
  lapizar lechar lindar linear macular magiar malvar melgar militar molar muscular olivar osar
  ovular pallar paular pilar protocolar reglar salegar salgar tablar talar tejar triangular tutelar
  vagar vallar yugular)
  (ADJ (COMMON PLUS)) (N) (V ($COST 2)))
((ajar arar articular balear circular conciliar cuajar escalar modular palmar pulsar rotular salar
  tabular tallar titular vivar)
  (ADJ (COMMON PLUS)) (N) (V ($COUNT 1)))
((alisar anular auxiliar calar contentar disciplinar espesar estrellar jubilar mudar pesar plantar
  regular respaldar violar)
  (ADJ (COMMON PLUS)) (N) (V ($COUNT 2)))
((casar formular parar reclamar velar vincular) (ADJ (COMMON PLUS)) (N) (V ($COUNT 4)))
(cabrahigar (ADJ (COMMON PLUS)) (N) (V (CHANGE ACCENT) ($COST 2)))
(aviar (ADJ (COMMON PLUS)) (N) (V (CHANGE ACCENT) ($COUNT 1)))
(melar (ADJ (COMMON PLUS)) (N) (V (CHANGE IE) ($COST 2)))
((escolar solar) (ADJ (COMMON PLUS)) (N) (V (CHANGE UE) ($COST 2)))
(trocar (ADJ (COMMON PLUS)) (N) (V (CHANGE UE) ($COUNT 1)))
((profesor sal señor) (ADJ (FEMININE PLUS)))
((abarcador abastecedor abductor abipón ablandador abofeteador abonador abordador aborrecedor
  abrasador abrazador abrevador abreviador abridor abrigador abrillantador abrumador absolvedor
  aburridor abusador abusón acabador acaparador acariciador acarreador acechador acelerador
  aceptador aceptor acertador achicador acicalador aclamador aclarador acoceador acogedor acometedor
  acomodador acondicionador acongojador aconsejador acoplador acosador acrecentador acreedor
  acrisolador actualizador acuchillador acuciador acumulador acusador acusón adaptador adelantador
  adelgazador adicionador adiestrador adivinador adjudicador adjutor administrador admirador
  adobador adoptador adorador adormecedor adornador adquisidor aductor adulador adulterador adulón
  afanador afeador afectador afeitador aferrador afianzador afilador afinador afirmador afrentador
  agachón agarrador agasajador agitador aglutinador agostador agotador agravador agraviador agresor
  agricultor agrimensor agrupador aguador aguijador aguijoneador aguzador ahechador ahogador
  ahorrador ahuecador ahuyentador aislador ajustador alabador alamán alanceador alargador alavés
  alazán albanés albergador alborotador alborozador alcanzador aleccionador alegrador alentador
  alijador alimentador alisador aliviador allanador allegador alquilador alterador altercador
  alucinador alumbrador alón amador amaestrador amalgamador amamantador amansador amasador
  ambientador amedrentador amenazador ametrallador amoldador amollador amonestador amontonador
  amordazador amortajador amortiguador amotinador amparador ampliador amplificador anadaluz
  analizador anatematizador andador andaluz anfitrión anglosajón angustiador animador aniquilador
  anochecedor anotador antecesor anticipador antiespañol anudador anulador anunciador apacentador
  apaciguador apadrinador apagador apaleador aparador aparejador aparentador apartador apeador
  apedreador apetecedor apiadador apicultor apilador aplacador aplanador aplaudidor apodador
  aporcador aporreador aposentador apreciador aprehensor apremiador aprendedor aprendiz aprensador
  apresador apretador aprobador apropiador aprovechador apuntador apurador arador aragonés
  arbitrador arboricultor archivador arengador argumentador armador armonizador arrancador arrasador
  arrebatador arreglador arrendador arriscador arrobador arrojador arrollador arruinador arrullador
  articulador asador asaltador asediador asegurador aserrador asertor asesor asolador asombrador
  aspirador asturleonés atacador atador atajador atalayador atendedor atenuador aterrador atisbador
  atizador atormentador atosigador atracador atravesador atronador atropellador aturdidor atusador
  auditor augurador aullador aumentador automotor autor autorregulador auxiliador avasallador
  aventador averiguador aviador avicultor avilés avisador avispón avivador ayudador ayunador
  azotador azufrador azulón azuzador bachiller bacán bailador bailarín balador baladrón balanceador
  barnizador barredor barrigón barruntador barzón batallador bateador batidor bausán bañador bebedor
  bedel bendecidor benefactor beneficiador beninés benjamín bienhechor bimotor birlador blandeador
  blanqueador blasfemador blasonador bloqueador bobalicón bol bolineador boloñés bonachón bordador
  bordelés borrachín borrador botador braceador bramador bravucón bretón bribón brillador brincador
  brindador bronceador brumador buceador bufón bullidor bumangués burgalés burgués burkinés burlador
  burlón burundés buscador buscón butanés cabeceador cabezón cabrón cacareador caficultor calador
  calañés calcador calcinador calculador calefactor calentador calibrador calificador calumniador
  camarón camastrón cambiador camelador camerunés caminador campeador campeón cansador cansón
  cantador cantautor cantonés cantor capacitador capataz capeador captador captor capón
  caracterizador cardador cargador cartaginés carón castigador catalogador catalán catequizador
  causador cauterizador cautivador cazador cebador cebón cegador ceilandés ceilanés celador
  celebrador cenador censor censurador centellador centralizador centrifugador cercador cercenador
  cernedor cerrador certificador chalán chaperón chapetón chapín charlador charlatán chasqueador
  chaval chicharrón chillador chillón chingón chiquitín chirriador chupador chupón cimarrón
  cimentador cincelador cincuentón citador citricultor civilizador clasificador coacreedor coadjutor
  coagulador coautor cobardón cobijador cobrador coceador codiciador codificador codirector
  cofundador cogedor coinvestigador colaborador coleccionador colector colegial colegislador
  colimador colonizador colín comadrón comedor comelón comentador comercializador comilón comodín
  comodón compaginador compartidor compendiador compensador competidor compilador componedor
  compositor comprador compresor comprometedor computador comunicador concejal concentrador
  concertador conciliador concordador conculcador condenador condensador conductor conector
  confeccionador configurador confirmador confortador confundidor congelador congolés congraciador
  conminador conmovedor conmutador conocedor conquistador consentidor conservador consolador
  conspirador constituidor constrictor constructor consultor consumador consumidor contador
  contaminador contemplador contemporizador contenedor contestador continuador contradictor
  contraponedor contribuidor controlador conturbador convencedor conversador convidador convocador
  cooperador coordinador copiador copilador coposesor coproductor cordobés corneador coronador
  corrector corredor corregidor corruptor cortador cortejador cosechador creador criador cribador
  criticador criticón cronometrador cuarentón cuarteador cuarterón cuidador cultivador cultor
  cumplidor cundinamarqués cunicultor curador curtidor dador dallador damnificador danzador danzarín
  danés decantador decidor declamador declarador decodificador decorador defecador defendedor
  defensor definidor deflagrador deformador defraudador degollador delatador delator deletreador
  delicadez delimitador delineador demandador demarcador demoledor demostrador denostador dentón
  denunciador departidor depopulador depositador depravador depredador depresor depurador derogador
  derramador derrochador desacatador desacreditador desafiador desalentador desamortizador
  desamparador desarrollador desatador desbaratador descalificador descentralizador descercador
  descifrador desconcertador desconocedor desconsolador descorazonador descubridor deseador
  desecador desembargador desertor desestabilizador desestimador desfalcador desgarrador desgranador
  deshacedor deshojador deshollinador deshonrador deshuesador deshumanizador deslechugador
  deslindador deslumbrador deslustrador desmallador desmarojador desmembrador desmentidor
  desmenuzador desmerecedor desmoralizador desmotador desnudador desolador desollador desorganizador
  desorientador despabilador despachador despajador despalillador despampanador desparramador
  despedazador despegador despenador desperdiciador despertador despilfarrador despinzador
  despoblador despojador despolarizador despreciador desquiciador destilador destituidor destripador
  destrozador destructor desvalijador desvanecedor desviador desyerbador detenedor detentador
  detonador detractor deudor devanador devaneador devastador devorador dictador dictaminador
  difamador diferenciador dificultador difundidor difusor dilapidador dilatador dilucidador
  dinamarqués diputador director discernidor discriminador discutidor disecador disector diseminador
  disertador diseñador disgregador disimulador disipador disociador disparador disparatador
  dispensador dispersor disponedor disputador distorsionador distribuidor divagador divisor
  divulgador doblador doctor doctrinador dogmatizador domador domestiquez dominador dominiqués
  donador dormidor dormilón dosificador dulzón echador edificador edil editor educador efector
  ejecutor ejercitador elaborador elector electrizador electrolizador electromotor elevador
  eliminador elogiador emancipador embadurnador embaidor embajador embalador emballenador
  embalsamador embarazador embarcador embargador embarrador embarullador embaucador embebedor
  embelecador embellecedor embestidor embolador embolismador emborrachador emborronador embotador
  embotellador embriagador embrollador embrollón embromador embrujador embrutecedor embudador
  embullador embustidor emisor empacador empadronador empapelador empaquetador emparejador
  empastador empecedor empleador empobrecedor empollón emprendedor empujador emulador enajenador
  enaltecedor enamorador enardecedor encalador encandilador encantador encarcelador encarecedor
  encartonador encastillador enceguecedor encendedor encerador encerrador encomiador encorchador
  encrespador encuadernador encubridor encuestador endilgador endurador endurecedor enervador
  enfardador enfardelador enfervorizador enfriador engaitador enganchador engarrafador engarzador
  engastador engatusador engazador engañador engendrador engolosinador engordador engrasador
  engrudador engullidor enjalbegador enjugador enlabiador enlazador enloquecedor enlucidor
  enmendador ennoblecedor enorgullecedor enredador enriador enriquecedor enrubiador ensacador
  ensalmador ensalzador ensanchador ensayador ensordecedor ensuciador entallador entendedor
  enternecedor entorpecedor entrador entregador entrenador entretejedor entretenedor entrevistador
  entristecedor envainador envasador envenenador envidador envilecedor erector esbeltez escalador
  escamoteador escanciador escandalizador escaramuzador escarbador escardador escarnecedor
  esclarecedor esclavón escocés escogedor escoliador escribidor escritor escrutador escuchador
  escudillador escudriñador escultor escupidor esforzador esgrimidor eslabonador esmaltador
  espantador esparcidor esparragador espectador especulador esperanzador espigador espirador
  espumador esquiador esquilador esrilanqués estabilizador establecedor estafador estampador
  estereotipador esterilizador estigmatizador estimador estimulador estofador estorbador estragador
  estrangulador estremecedor estrujador estucador estudiador evaluador evangelizador evaporador
  evasor evocador exagerador exaltador examinador excavador excitador excluidor excretor excusador
  execrador exfoliador exhalador exhibidor exhortador exhumador exjugador expedidor expendedor
  experimentador explicador explorador explotador expoliador exportador expositor expropiador
  expugnador expulsor expurgador extensor exterminador extintor extirpador extractador extractor
  extrusor fabricador facilitador factor falseador falsificador fanatizador fanfarrón fantaseador
  farfullador fascinador fatigador fautor favorecedor fecundador fecundizador feligrés felón
  fermentador feroés fertilizador fiador fijador fijón filmador filosofador filtrador financiador
  fingidor finlandés finés fiscalizador fisgador fisgón flagelador flanqueador florecedor
  floricultor flotador follón fomentador fondón forjador formador fornicador fortalecedor
  fortificador fotoconductor fotocopiador fraguador francotirador frecuentador fregador freidor
  frescachón frisador frisón frotador fruncidor fulminador fumador fumigador fundador fustigador
  gabonés gal galanteador galardonador galán galés ganador gandul garantizador garbillador garlador
  gascón gastador gemidor generador generalizador genitor genovés germán gesticulador gestor ghanés
  gigantón gil girador gironés gladiador glorificador glosador glotón gobernador goleador golpeador
  gomer gordinflón gorrón grabador grandullón gratificador graznador gritador gruñón guapetón
  guardador guardián guarnecedor guiador guisador guyanés habilitador habitador hablador hacedor
  hacinador hadador halagador hallador hambrón hamburgués haragán havar haz hechor helador henchidor
  hendedor herborizador heridor hermoseador hilador hipnotizador historiador holandés holgazán
  horadador horticultor hospedador hostigador hozador huidor humillador hurgador hurgón hurtador
  hurón husmeador huésped idealizador identificador igualador iluminador ilustrador imanador
  imitador impedidor impetrador implantador implorador imponedor importador impostor impresor
  imprevisor imprimador improvisador impugnador impulsor imputador impúber incentivador incinerador
  incitador inclinador incomodador increpador inculcador indagador indicador indiciador inducidor
  inductor inervador infamador inflamador informador infractor inhibidor iniciador injertador
  injuriador inmolador inmunizador innovador inoculador inquietador inquisidor insidiador insinuador
  inspector inspirador instalador instaurador instigador instituidor instructor insultador
  integrador interceptor intercesor interlocutor intermediador interpolador interpretador
  interrogador interruptor interventor intranquilizador introductor invasor inventor inversor
  investigador invocador irlandés iroqués irritador islandés jabonador jaenés jaleador japonés japón
  jarrer jativés javanés jolín jugador juguetón jurador justificador juzgador kuwaití labrador lacón
  ladrador ladrón lamedor lamentador laminador lanzador lapón lastimador latinizador lavador lechón
  lector legislador legitimador lemosín leonés lesionador letón levantador leñador libanés liberador
  libertador librador librepensador licenciador licitador lidiador limador limitador limpiador
  lionés liquidador lisonjeador listón llamador llaneador llevador llorón loador locomotor locutor
  lubricador luchador lucidor luqués luxemburgués machacador madrugador madurador magnetizador
  magnificador malandrín maldecidor malgastador malhechor mallorquín maltés malversador mamador
  mamón mandarín mangoneador manifestador manipulador manoseador mansurrón manteador mantenedor
  maquinador marcador mareador mariscador marqués marsellés marshalés martillador martirizador
  mascador masticador masón matador matalón matriculador matón maullador mayador mecedor mediador
  medidor meditador meneador menestral menoscabador menospreciador mensurador mentor mercader
  mercantil merecedor mermador merodeador metedor mezclador meón microfilmador micromanipulador
  mimador minador ministrador mirador mirón mitigador modelador moderador modernizador modificador
  modulador mofador mogol mogollón mojador moldeador moledor molestador molón mondador monitor
  monopolizador montador montaraz montañés montés morador moralizador mordaz mordedor mormón
  mortificador mostrador motivador motor movedor mugidor mullidor multiplicador murmurador musulmán
  mutilador nadador narbonés narcotizador narigón narizón nariñés narrador navarroaragonés navegador
  neerlandés negador negociador neozelandés nepalés neurotransmisor neutralizador newtoniana
  niquelador nivelador nominador novel nuez obedecedor objetor obrador obsequiador observador
  obstructor obturador ocasionador ocultador ocupador ofendedor ofensor ofrecedor ofuscador oidor
  ojalador oledor olivicultor omanés operador opositor opresor orador ordenador ordeñador orejón
  organizador orientador originador ostentador oteador otorgador pachón pacificador pagador paleador
  pamplonés papelón parador parafraseador paralizador parlador parodiador pasador paseador pastor
  patinador patrocinador patrón pavonador payanés peatón pecador pedidor peinador pelador peleador
  peleón pellizcador pelón pendón penetrador pensador peor pequeñoburgués perceptor percherón
  perdedor perdonador perfeccionador perforador perfumador pericón perjudicador perjurador permisor
  permitidor perpetrador perseguidor persuadidor persuasor perturbador pervertidor pesador pescador
  pesquisidor piador picarón picón pillador pintor pisador piscicultor pión planchador planificador
  plantador plasmador plateador plegador pleiteador poblador pobretón podador polandés polinizador
  polonés poltrón ponderador ponedor porfiador portador porteador portugués poseedor posesor postrer
  postrimer preceptor preciador preconizador precursor predador predecesor predicador preguntador
  preguntón premiador premonitor prendador prensador prensor preparador prescriptor presentador
  preservador prestador prestidigitador prestigiador pretensor prevaricador previsor principiador
  probador procreador procurador productor profanador profetizador progenitor programador
  prolongador prometedor promotor promovedor promulgador pronosticador pronunciador propagador
  propalador propiciador proponedor propulsor prosador proscriptor prosificador protector protestón
  proveedor provocador publicador puericultor pujador pulidez pulidor pullés pulsador punzador
  purgador purificador quebrador quebrantador quemador querellador quitador rabón radiodifusor
  rallador rapador rapaz raptor rascón rasgador rastillador rastreador rastrillador rasurador
  razonador realizador rebajador rebotador rebuscador rebuznador recatón recaudador receptor
  recetador rechazador rechinador recibidor recitador reclutador recogedor reconciliador reconocedor
  reconquistador recopilador recordador recriminador rectificador rector recuperador redactor
  redentor reductor refinador reflector reformador reforzador refrescador refrigerador refundidor
  regador regalador regalón regatón regañón regenerador regidor registrador regocijador regulador
  regularizador reidor reinador rejoneador relajador relatador relator relinchador remachador
  remador remedador remediador remendón remolcador remontador remordedor remunerador renegador
  renovador reorganizador reparador repartidor reparón repetidor replicador replicón repoblador
  reprendedor reprensor representador represor reprobador reprochador reproductor requebrador
  requeridor requintador resbalador rescatador resfriador resistidor resonador respetador respigador
  respingón respirador respondón restaurador restituidor resucitador retador retardador retenedor
  retocador retozador retratador reveedor revendedor reverenciador revisor revocador revolvedor
  rezador rezongador ribeteador rifador rijador rimador rizador robador robustez rodador rodeador
  roedor rogador romanceador romanzador rompedor romín roncador rondador rotulador roturador rozador
  ruandés rufián rugidor rumbeador rumiador rustiquez sabedor sableador saboreador saboteador
  sacador sacrificador sacudidor sajón salador sallador saltador saludador salvador sanador
  sancionador santificador santiguador santurrón santón saqueador sarmentador satinador sazonador
  secador seccionador secretor sectador secuestrador sed seductor segador seguidor segundón
  seleccionador selector sellador sembrador semicabrón semiconductor semidiós senador senegalés
  sentenciador seor separador sepultador sericicultor sericultor sermoneador serrador servidor
  siamés sienés sierraleonés significador silbador silvicultor simpatizador simplificador simplón
  simulador sincerador sindicador singalés sintetizador sisador sisón sitiador sobornador
  sobrecogedor sobreveedor socarrón socializador socorredor soez sofocador sojuzgador solemnizador
  solfeador solicitador soltador sombreador sonador sonsacador soplador soplón soportador sor
  sorbedor sorteador sosegador sostenedor soñador sr srilanqués suavizador subarrendador subastador
  subcampeón subconservador subdirector subgobernador subinspector subministrador subscriptor
  subversor subyugador sucesor sudanés sudsudanés sufridor sugeridor sugestionador sujetador
  sulfatador sumador suministrador superador superconductor superior supervisor suplantador suplidor
  suponedor supresor surcador surgidor surinamés sursudanés surtidor susacón suscriptor suspendedor
  sustentador sustituidor susurrador sutilizador tabulador tachador tahúr tailandés taiwanés tajador
  tal talador taladrador talibán tallador tanor tanteador tapador tasador tañedor tejedor
  telespectador teletrabajador temblador temblón templador tendedor tenedor tensor tentador
  teorizador terciador tergiversador terminador terriblez testador teutón timador timbrador tirador
  titilador tocador tocón togolés tomador tonificador tontorrón topador torcedor torneador
  torturador tostador trabucador traductor tragador tragón traidor tramador tramitador trampeador
  tranquilizador transbordador transferidor transfusor transgresor transmisor transponedor
  transportador trasformador trasfusor trasgresor trasladador trasnochador traspasador trasponedor
  trasteador trastejador trastornador tratador trazador trepador trillador trinchador triturador
  triunfador trocador tronador tropezador tropezón trotador trovador truchimán truhan tumbón
  tundidor turbador turquesa tutor ugandés ultimador ultrajador uncidor unidor unificador
  uniformador untador urdidor usurpador vaciador vacunador valedor valentón validador vapuleador
  vareador vascón vasodilatador vaticinador veedor vejador velador vencedor vendedor vendimiador
  venerador vengador ventor verderón verificador versificador vertedor viajador vibrador
  vicedirector vicegobernador vicerrector vid vienés vigorizador vilipendiador vindicador vinicultor
  violador visitador viticultor vitivinicultor vituperador vividor vivificador vocalizador voceador
  vociferador volador volantón volteador volvedor vomitador vosotros votador vulgarizador zagal
  zambullidor zambés zapateador zumbador zumbón zurcidor zurrador)
  (ADJ (FEMININE PLUS)) (N (GENDER MASC) (FEMININE PLUS)))
((amigo frito gato hermano hijo mano moto niño perro) (ADJ))
((abacero abadengo abajeño abaniquero abanquino abarquero abarrotero abasto abderitano abdicativo
  abejero abierto abietáceo abietíneo abisinio abismático abiótico ablandativo ablativo abortivo
  abrasivo abriaquiceño abridero abrileño abrupto absoluto absolutorio absorto abstemio abstracto
  abstruso absuelto absurdo abuelastro abuelo abundoso abusivo abyecto abúlico acaciano acadio
  académico acalefo acantopterigio acantáceo acarreadizo accesorio accidentario accionario accitano
  acedo aceitero aceitoso aceitunero aceituno acemilero acepto acerbo acerino acero acertadísimo
  acetoso aceveduno achacoso achicorero aciago acidalio acidioso aclaratorio acomodadizo
  acomodaticio acondroplásico acontecedero acreditativo acrobático acromático acrílico acróstico
  actinomorfo activo acucioso acumulativo acuoso acusatorio acuático acuífero acéfalo acérrimo
  acético acídulo acústico adamantino adaptativo adenoideo adepto adhesivo adictivo adicto adiposo
  aditivo adivinatorio adivino adjetivo adjudicatario adjunto administrativo admirativo admonitorio
  adoptivo adquisitivo adriático adscripto adscrito aduanero adulatorio adulterino adulto adusto
  advenedizo adventicio adversario adversativo adverso adúltero aerobio aerodinámico aeronato
  aeronáutico aeroportuario aerostático aeróbico afanoso afectivo afecto afectuoso afgano afijo
  afilo afino afirmativo aflictivo afmo aforístico afrentoso africano afroamericano afroantillano
  afrocolombiano afrocubano afrodisíaco aftoso afónico agalludo agareno agatino agnóstico agonioso
  agorero agostero agostizo agraduno agrario agravatorio agregativo agresivo agrio agropecuario
  agroquímico agrónomo aguadero aguadeño aguanoso aguardentero aguardentoso aguazoso aguazuleño
  agudo aguileño agujetero aguoso agustiniano agustino aguzadero agónico ahogadero ahogadizo
  ahorrativo aipuno airoso ajeno ajero ajicero ajobero alabancero alabancioso alangieo alangiáceo
  alano albaceteño albano albarizo alberquero albino albo alborotadizo albuminoideo albuminoso
  alcalino alcaloideo alcantarino alcanzadizo alcoholero alcohólico alcoyano alcucero aldeaniego
  aldeano aldino aleatorio aledaño alegórico alejandrino alentoso alergénico alevoso alfabético
  alfanumérico alfarero alfombrero alfonsino alforjero algarero algebraico algecireño algodonero
  algodonoso algonquino algorítmico algoso alguacilesco alguno algébrico alharaquiento aliabierto
  alicantino alienígeno alifático alijariego alimentario alimenticio alirrojo allegadizo almacenero
  almaceno almaciguero almadrabero almagrero almaguereño almanaquero almeiduno almizclero almizcleño
  almo alojero alopático alotrópico alparcero alpargatero alpino alpujarreño alquímico alsaciano
  altaico altamireño altanero altano alteradizo alterativo alternativo alterno alteño altivo
  altramucero altímetro altísono alucinatorio alucinógeno alumbroso aluminoso alumno alusivo alvino
  alélico alérgico alófono amaceno amagaseño amalfitano amaracino amarantáceo amargo amargoso
  amarilidáceo amarillejo amarillento amarillo amasio amativo amatorio amazónico ambalemuno ambarino
  amberino ambicioso ambidextro ambiguo ambrosiano ambulativo ambulatorio ameno americano
  americanístico amerindio amigovio amiláceo amistoso amniótico amoniotélico amorfo amoroso
  ampliativo ampliatorio amplificativo amplio ampuloso amusco amónico anacardino anacardiáceo
  anacreóntico anacrónico anaerobio anafórico anagramático analfabeto analgésico analítico analógico
  anapoimuno anatolio anatomoclínico anatomopatológico anatómico anchicorto ancho anchuroso anciano
  anconitano ancudo ancuyano andadero andalotero andantesco andariego andino andorrano andosco
  andrajoso andujareño anecdótico anegadizo anejo anestesiólogo anestésico aneto anexo anfibio
  anfractuoso anfótero angelino angelopolitano anginoso angiospermo anglicano anglo angloamericano
  angoleño angosto angostureño anguilero anguloso angustioso angélico anheloso anhidro animalesco
  animoso anisofilo anisótropo anodino anolaimuno anomalístico anoriseño anquiseco ansarero ansarino
  ansermeño ansiogénico ansiolítico ansioso ansotano antagónico anteco antedicho antediluviano
  antepenúltimo anteproyecto antepuesto antequerano antiautoritario antiaéreo antibiótico
  anticatólico anticelulítico anticiclónico anticonceptivo anticristiano anticuario antideportivo
  antidepresivo antiespasmódico antiguano antiguo antihelmíntico antiheroico antihistamínico
  antihorario antiinflamatorio antillano antimicrobiano antimonopólico antioqueño antiparasitario
  antiparlamentario antipirético antipático antiquísimo antirreglamentario antirreligioso
  antirreumático antirrábico antisifilítico antiséptico antituberculoso antitético antojadizo
  antoniano antoniniano antonino antropocéntrico antropoideo antropológico antropomorfo
  antropomórfico antropófago antropólogo antártico antónimo anulativo anuloso anuo anuro anzarino
  análogo anárquico anémico anímico anómalo anómico anónimo apagadizo aparatero aparatoso aparcero
  apartadizo apelativo aperitivo aperiódico apestoso apetitivo apetitoso apiano aplicativo
  apocalíptico apocináceo apodíctico apologético apolíneo apolítico apostólico apreciativo
  aprehensivo aprensivo apretadero apriorístico aprobatorio aproximativo apto apuesto apuleño apuro
  apático apócrifo apólogo aquello aqueo aquilino aquéllo arabesco araguato arahuaco arameo
  arancelario araucano arañero arbitrario arboledano arboletero arbustivo arbóreo arcabuqueño
  arcadio arcaico arcangélico arcano archibruto archivero arcilloso ardoroso arduo arenero arenisco
  arenoso aretino argelino argentino argentoso argivo argumentativo argénteo arietario arietino ario
  arisco arisnegro aristocrático aristoloquiáceo aristoso aristotélico aritmético arjonero
  arlequinesco armamentístico armenio armeruno armonioso armoricano armónico aro aromático
  arqueológico arquetípico arqueólogo arquitecto arquitectónico arrabalero arracacho arrastradizo
  arrastrero arrebatadizo arrendatario arrendaticio arriano arriero arrimadizo arrobadizo arrobero
  arrocero arrojadizo arropiero arroto arterioso artero artesano artesiano articulario articulatorio
  artificioso artillero artrítico artístico arábigo aráceo asadero asambleario asativo asbestino
  asclepiadeo asclepiadáceo ascoso ascético aserradizo asertivo asesino aseverativo asfáltico asiduo
  asimilativo asimétrico asintomático asintótico asiático asmático asociativo asombradizo asombroso
  asqueroso astifino astilloso astorgano astrictivo astrofísico astrológico astronáutico astronómico
  astroso astrólogo astrónomo asturiano astuto astático asustadizo asíncrono atacuno ateneo
  atentatorio atento ateo atlántico atlético atmosférico atochero atomístico atrabiliario
  atrabilioso atractivo atributivo atto atunero atávico atípico atómico atónito atópico auditivo
  auditorio augusto aumentativo aurgitano ausetano ausonio auspicioso austero australiano austriaco
  austríaco autobiográfico autocorrectivo autodestructivo autodidacto autogiro autoimpuesto
  automovilístico automático autonómico autoritario auténtico autóctono autógeno autógrafo autónomo
  avaricioso avariento avaro avellanero aventurero averno avieso avilesino avéstico axiológico
  axiomático ayo ayuno azafranero azaroso azerbaiyano azoico azoleo azoláceo azucarero azufrero
  azufroso azulejo azulenco azulino aéreo añejo aúlico babiano babilonio babilónico baboso babuchero
  bacaladero bacano baconiano bacteriano bacteriológico bacteriostático bactriano baenero baezano
  bagadoseño bahameño bajero bajito bajuno balcánico baldío baleario baleárico ballenero balneario
  balsamináceo balsero balso balsámico balto balístico bambollero bananero banastero bancario
  banderizo bandolero banquero banqueño baqueano baquiano baranoero baratero baratillero barato
  barayuno barbacoano barbastrino barbero barbiblanco barbicano barbiespeso barbiluengo barbimoreno
  barbinegro barbirrojo barbirrubio barbitonto barbitúrico barboseño barbudo barbárico bariónico
  barométrico barquero barquillero barrancoso barranqueño barranquillero barraquero barredero
  barrendero barreño barrigudo barrillero barroco barroso barullero bascoso basilio bastardo
  bastetano bastitano basto bastonero basurero batato batelero bato batueco baturro bayo bazo bañero
  beato beatífico bebedero bebedizo becario becqueriano beduino befo begardo bejarano bejerano
  belaruso belfo beliceño belicoso bellaco bello bellotero belorruso beltranuno bendito benedictino
  beneficiario beneficioso benemérito benigno benito bentónico benzoico benéfico benévolo beocio
  beodo berberidáceo berberisco berciano berengario bermejizo bermejo bernardo berraco berrendo
  berruequeño betaneño betoyano betuliano betuminoso bezudo bibliográfico bibliotecario bicicletero
  biconvexo bielorruso bienquisto bifloro bigardo bignoniáceo bigotudo bilbilitano biliario bilioso
  billetero billonario bimano binario bioclimático biográfico biológico bioquímico bipartito
  bipontino birmano bisabuelo bisauguineano bisayo bisnieto bisojo bisoño bisílabo bitinio bituimero
  bituminoso bivalvo bixáceo bizantino bizarro bizco bizcochero bizcorneto bizcuerno biznieto
  biógrafo biólogo blancazo blancuzco blando blanquecino blanquinoso blasfematorio blasfemo bloguero
  blondo bobo bocacho bochalemero bochinchero bochornoso bocudo bodeguero bofo bogotano bohemio
  bojayaseño bolero boletero bolichero bolivariano boliviano bollero bolo bolsero boludo bombacáceo
  bombardero bombero bombo bonanzoso bondadoso bondoso bonetero bonitero bonito bonísimo booleano
  boquiabierto boquiangosto boquiduro boquinegro boquino boquirroto boquirrubio boquiseco
  boquituerto boratero borceguinero bordonero borracho borrascoso borrasquero borrego borreguero
  borrico borriquero borriqueño borroso boscoso bosnio bostoniano botellero boticario botijero
  botinero boto botonazo botonero botsuano botánico bovino boyuno bracero braco braguetero
  braquicéfalo braquiocefálico braquiuro brasilero brasileño bravo bravoso bravío breco bretoniano
  briago brigantino brioso britano británico briznoso brocho bromeliáceo bronco broncíneo brujesco
  brujo brumoso bruneano bruno brusco brutesco bruto bubónico bucólico buenavisteño buenazo
  buenísimo buesaqueño bufalino bufo bufonesco bugalagrandeño bugueño buhonero buitrero bulboso
  bullanguero bullicioso burdo burgundio burlesco burocrático burrero burriciego burro busbanceño
  butifarrero buzo buñueliano báltico báquico bárbaro básico bávaro bélico bético bíblico bígamo
  bípedo búcaro búlgaro caballeresco caballero caballeroso caballuno cabalístico cabecero
  cabeciancho cabeciblanco cabeciduro cabelludo cabezalero cabezudo cabildero cabizbajo caboverdiano
  cabrerizo cabrero cabritero cabrito cabruno cabrío cacereño cachaco cacharrero cachazudo cachetero
  cachetudo cachicuerno cacho cachondo cachudo cacoteño cactáceo cadavérico cadencioso cadenero
  caducifolio caduco caedizo cafetalero cafetero caicedeño caimitero cajero cajibiano cajiqueño
  cajonero calabacero calagurritano calahorrano calambuco calamitoso calandraco calatravo calcedonio
  calcetero calculatorio calculoso calcáreo caldeo calderoniano caldoso caledonio caleidoscópico
  calentito calenturiento calenturoso calero caleruno caleño calificativo californiano californio
  caligráfico calimoso calinoso calizo callejero callialto calloso calmoso calmudo calofilo
  calorífero calorífico caloso calumnioso caluroso calvariuno calvo camandulero camarero camaronero
  camarógrafo cambalachero camboyano camero caminero camionero camisero camorrero campano campanudo
  campechano campero campesino campoalegruno campohermosano campurriano camítico canallesco cananeo
  canario canastero canastillero cancerbero canceroso cancerígeno canchero cancilleresco candelareño
  candelariero candidato candoroso canelo cangrejero canijo canillero canino cano canoero canoro
  canoso cansino canso cantalinoso cantinero cantonero cantábrico canuto canónico capachero
  capacitivo capadocio caparidáceo capcioso caperuzo capilludo capitalino capotero caprichoso
  caprichudo caprifoliáceo caprino capuchino caqueceño caqueteño caracho caracolero caracoliseño
  característico caramanteño caramilloso caraqueño carbonero carbonoso carbonífero carboxílico
  carbuncoso carbónico carcelario carcelero cardenalicio cardiotónico cardiólogo cardíaco carero
  careto carguero cariacedo cariancho caribeño caricaturesco carichato carigordo cariharto carilargo
  carilindo carillo cario cariofileo cariofiláceo carismático caritativo cariñoso carlovingio
  carmelitano carmero carminativo carnavalesco carnicero carniseco carnoso carnudo carnívoro caro
  carolineño carolingio carolino carpetano carpiano carpintero carracero carraco carrasqueño
  carrilludo carro carrocero carroñero cartagenero cartagüeño cartelero cartero cartesiano
  cartilaginoso cartográfico cartonero cartujano cartujo cartógrafo casabiancuno casadero
  casamentero casanareño casariego cascabelero cascajoso cascajuelo casero caspio casposo casquero
  casquilucio casquivano castalio castaño castellano castizo casto casuístico cataclísmico
  catadióptrico catafórico catalítico catamarcano catamarqueño catanero cataquero catarroso
  catastrófico catatónico catecúmeno catedralicio catedrático categórico catenario cateto catoniano
  catorceavo catorceno catártico catódico católico caucano caucasiano cauchero caucáseo caucásico
  caudaloso caudato causativo cauteloso cautivo cauto cavadizo cavernario cavernoso caviloso cavo
  cazadero cazallero cazolero cazoletero cazurro cañizo caótico cebadazo cebollero cebolludo ceceoso
  cedizo cedrano cefálico cegato cejijunto cejudo celestinesco celestino celiaco celiano celieño
  celoso celtiberio celtibérico celtíbero celulario celíaco cementoso cenagoso cenceño ceniciento
  cenizo cenizoso cenozoico censatario censorio centavo centenario centenero centeno centenoso
  centroafricano centroamericano centrífugo centésimo cercano cerco cerdito cerdo cerdoso cerdudo
  ceremoniero ceremonioso cerero cereteano cerillero cero ceroso cerradizo cerrano cerrero cerritano
  cerriteño certero certificatorio certísimo cervantesco cervantino cervario cervecero cervino
  cervuno cerámico cerúleo cesariano cesionario cestero cesáreo cetrino cetáceo ceñudo chabacano
  chacho chacinero chaconero chacotero chadiano chalanesco chalequero chamarilero chambergo
  chamezano chamicero chamorro chamánico chancero chancho chanchullero chandoso chaparraluno
  chaparro chaparrudo chapo chapucero chaquetero chaqueño charaleño charanguero charqueño chasco
  chatarrero chato chavo checo checoslovaco chiano chicano chicharrero chichimeco chiclanero chico
  chigorodoseño chiguano chileno chilero chilindrinero chillo chimero chimichagüero chimuelo
  chinchorrero chinchoso chinesco chino chipacuno chipateño chiquinquireño chiquirritico chiquito
  chirigotero chiriguanero chiscano chismoso chispo chisposo chistoso chitano chitarero chivato
  chivillo chocarrero chocho choco chocoano chocolatero chocontano cholo choricero chorizo chotuno
  chuchero chucho chueco chufero chufletero chulapo chulesco chulo chumbo chungo chupadero churrero
  churretoso churrigueresco churro chusco cibeleo cibernético cicatero cicatrizativo ciceroniano
  cicloideo ciclístico ciclónico ciego cienoso científico cierto cigarrero cigofiláceo cilíndrico
  cimbrio cimbro cimerio cimero cimitarruno cinco cincomesino cincuentavo cincuenteno
  cinematográfico cinemático cinerario cinericio cintero cinámico cinéreo cinético ciperáceo
  cipresino circasiano circulatorio circunciso circunfuso circunscripto circunscrito circunspecto
  circunvecino cirenaico cireneo cirroso ciruelo cirujano cirílico cismontano cismático cistáceo
  cistíneo citadino citano citereo citrino ciudadano cizañero ciánico clamoroso clandestino claro
  clarucho clasificatorio clavadizo clavero cleptomaníaco cleptómano climatérico climático
  clitoriano clorhídrico clorofilo clorótico clueco clásico clínico clórico coactivo coaguloso
  cobradero cobrizo cocedero cocedizo cochambroso cochero cochinero cochino cocinero coconuqueño
  cocuyano codicioso codo coelluno coercitivo coetáneo cofrero cogedero cogitabundo cogitativo
  cognitivo cognoscitivo cogotudo coguano cogujonero cohecho coheredero cohesivo coinquilino
  cojitranco cojo cojonudo colaborativo coladizo colagogo colchonero colecticio colegiuno coleóptero
  colgadero colgadizo colicano colicuativo colillero colino collazo colmenero colmilludo colmo
  coloideo colombiano colombino colono columbino columnario colágeno colérico comadrero comanditario
  comatoso combativo combinatorio combusto comedero comediógrafo comendaticio comendatorio cominero
  comisario commelináceo compacto comparativo compasivo compatrono compañero compendioso
  compensativo compensatorio competitivo complejo complementario completivo completo completísimo
  complexo compositivo compostelano comprehensivo comprensivo compresivo comprobatorio compromisario
  compromisorio compuesto compulsivo comunero comunicativo comunitario concepciano concepcionero
  concepcionino conceptivo conceptuoso concesionario concesivo concho conchudo concienzudo
  conciliatorio conciso conciudadano concluso concoideo concordatario concordativo concordiano
  concreto concéntrico condenatorio condensativo condicho condigno condiscípulo conductivo conectivo
  conejero conejuno conexo confederativo confeso confianzudo confinero confirmativo confirmatorio
  confiscatorio confitero conflictivo confortativo confuciano confuso congestivo congo congojoso
  congoleño congratulatorio congruo congénito conivalvo conjuntivo conmemorativo conmemoratorio
  conmensurativo conminativo conminatorio conmiserativo conmutativo connotativo conoideo
  consagratorio consaqueño consectario consecutivo consejero conservativo conservatorio conservero
  consiliario consocio consolativo consolatorio consonántico conspicuo conspirativo conspiratorio
  constantinopolitano constitutivo constrictivo constructivo consuegro consuetudinario consultivo
  consumativo consumo contadero contagioso contemplativo contemporáneo contencioso contentadizo
  contentivo contento contentísimo contertulio contestatario contiguo continuativo continuo
  contraconceptivo contractivo contradicho contradictorio contrahecho contrapuesto contrario
  contrarrevolucionario contributario contributivo contrito contumelioso convecino converso convexo
  convicto convocatorio convolvuláceo convulsivo convulso conífero cooperativo copartidario copereño
  copioso coplero coprológico copropietario copto copudo copulativo coqueto coquinero corajudo
  coralino corbatero corchero corchoso cordelero corderino cordillerano cordobeño cordonero coreano
  coreográfico corinteño corintio corinto coriáceo corneto corniveleto cornudo cornígero coromorano
  coronario corozalero corporativo corpulento corpóreo corraleño correctivo correcto corredero
  corredizo correlativo correligionario correntino correntoso correoso corrigendo corrillero
  corroncho corrosivo corruptivo corrupto corsario corsetero corso cortadillo cortesano cortijero
  corto corvino corvo cosaco cosario cosechero cosetano cosmológico cosmético cosquilloso costanero
  costero costeño costoso costroso cotidiano coto cotorro coyaimuno coyotero coño cracoviano
  craneano crapuloso craso crasuláceo creativo crecedero crediticio crematorio cremoso crespo
  crestudo cretino cretáceo criadero criboso criminoso criollo criptográfico criptógamo cristalero
  cristalino cristalográfico cristaloideo cristiano cristino cromodinámico cromosómico cromático
  cromóforo cronológico cronólogo cruceño crucífero crudelísimo crudo cruento crujidero crustáceo
  crédulo crío crítico crómico crónico cuadragenario cuadragésimo cuadrilongo cuadrilátero
  cuadrilítero cuadringentésimo cuadrinieto cuadro cuadrumano cuadrángulo cuadrático cualitativo
  cuantioso cuantitativo cuanto cuarentavo cuarenteno cuartelero cuartero cuarto cuarzoso
  cuaternario cuaterno cuatralbo cuatrero cubano cubarraleño cubeto cubierto cucarachero cucharero
  cucharetero cuchufletero cuco cucurbitáceo cucuteño cucutileño cucutillano cucutillero cuellicorto
  cuentero cuerdo cuidadoso cuitivano culero culinario culinegro culposo culterano cultero culto
  cumanagoto cumaraleño cumbreño cumpleañero cumplidero cumplimentero cundayuno cunero cupresino
  cuproso cuprífero curandero curativo curdo curialesco curioso curro currutaco curvilíneo curvo
  cuto cutáneo cuyabro cuyo cuántico cuánto cuáquero cálcico cámbrico cántabro cárdeno cárnico
  cáustico céltico céntimo céntrico céreo cíclico címbrico cínico cítrico cívico cólico cómico
  cómodo cóncavo cónico córneo cósmico cúbico cúprico dacio dadivoso dado daltoniano daltónico
  damaceno damasceno dantesco dardanio dañino dañoso dcho deambulatorio decano decasílabo
  decimoctavo decimocuarto decimonono decimonoveno decimonónico decimoquinto decimosexto
  decimoséptimo decimotercero decimotercio decisivo decisorio declamatorio declarativo declaratorio
  decorativo decoroso decrépito decápodo dedicativo dedicatorio deductivo defectivo defectuoso
  defensivo deficitario definitivo definitorio deformatorio degenerativo deitano delantero
  delegatorio deleitoso deletéreo delgaducho deliberativo delicaducho delicioso delictivo delio
  demagogo demagógico demandadero democristiano democrático demográfico demonológico demoníaco
  demoroso demérito denario dendroideo denegatorio denigrativo denigratorio denominativo denostoso
  denotativo denso dentario denticonejuno dentirrostro dentivano dentudo dentífrico denunciatorio
  depilatorio deportivo depositario deprecativo deprecatorio depresivo depuesto depurativo
  depuratorio derechero derecho derivativo derogatorio desafecto desaprensivo desastroso desatento
  desayuno descalzo descompuesto descontentadizo descontinuo descriptivo descripto descrito
  descubierto descuidero desdeñoso desdicho desecativo desenojoso desenvuelto deseoso desfecho
  deshecho deshonesto deshonroso desiderativo desidioso desierto designativo desimpuesto deslizadero
  deslustroso desmoronadizo desnudo desopilativo despachero despacioso despectivo despensero
  despeñadero despierto desposando despreciativo desprolijo desprovisto despótico destajero
  destilatorio destinatario destructivo desventajoso desvuelto desértico detectivesco determinativo
  detersorio deudo devolutivo devoniano devoto devuelto devónico dextrorso dezmero deíctico
  diablesco diabólico diaforético diagnóstico dialogístico dialéctico diamagnético diamantino
  diandro diariero diario diarreico diatónico diatópico dicharachero dichero dicho dichoso diclino
  dicotiledóneo dicroico dictatorio dicótomo didáctico diecinueveavo dieciochavo dieciocheno
  dieciochesco dieciochoavo dieciseisavo dieciseiseno diecisieteavo dieléctrico dientudo diestro
  dietético diezmero diezmesino diezmillonésimo diezmilésimo difamatorio dificultoso diftérico
  difunto difusivo difuso digestivo dignatario digno dilatativo dilatorio dilecto dilusivo diluviano
  diminutivo diminuto dimisionario dimorfo dinamitero dinerario dineroso dino dinámico dinástico
  diocesano dioico dionisíaco dioso diplomático dipneo dirceo directivo directo directorio
  disciplinario discográfico discontinuo discreto discriminatorio discursivo discusivo discípulo
  diserto disgregativo disgustoso disimétrico disléxico disolutivo disoluto disparato disparejo
  dispendioso disperso dispositivo dispuesto disquero disruptivo distintivo distinto distributivo
  disuasivo disuasorio disuelto disyuntivo disyunto ditero diurno diurético diverso divididero
  divinatorio divino divisionario divisivo divisorio divo divulgativo diáfano diédrico doblegadizo
  doceavo docemesino docenario doceno docto doctorando doctrinario dogmático dolicocéfalo dolomítico
  doloreño dolorioso doloroso doloso domiciliario dominativo dominguero dominicano dominico
  doméstico domínico donjuanesco donoso dorio dormidero dormijoso dormitivo dosalbo doviano
  draconiano dragontino dramaturgo dramático dravídico drogadicto droguero drupáceo druso drástico
  dubitativo ducentésimo ducho ductivo dudoso duendo dulcero dulzainero dulzaino dundo duodenario
  duodeno duodécimo duomesino duplicativo duplo duradero durativo durito duro dánico dárdano décimo
  délfico dérmico dídimo díptero díscolo dístico dórico ebejicano ebrio ebrioso eccematoso ecdótico
  echadizo ecijano eclesiástico ecléctico ecoico ecológico económico ectodérmico ectoparásito
  ecuatoguineano ecuatoriano ecuménico ecuo edematoso edetano edificativo edificatorio edilicio
  educando educativo efectivo efesino efesio efrateo efusivo efímero egetano egipciano egipcio
  egiptano egiptólogo egocéntrico egregio eidético ejecutivo elato electivo electo electorero
  electroacústico electrodinámico electrolítico electromagnético electromecánico electronegativo
  electropositivo electrostático electrógeno electrónico elefancíaco elefantino elegíaco eleusino
  eleático eliminatorio elisano elisio elogioso elusivo elzeviriano elástico eléctrico elíptico
  elíseo embajatorio embarazoso embelequero emblemático embriago embrionario embrolloso embustero
  emigratorio emisario emotivo empachoso empalagoso empecedero empeinoso empleitero empresario
  empático empíreo empírico emulsivo emérito emético enamoradizo enano enarmónico enatío encarnadino
  encarnativo encefálico enciclopédico encimero encinero encisano enclítico encomiástico enconoso
  encontradizo encubierto encubridizo endeblucho endecasílabo endino endocrino endocrinólogo
  endorreico endosatario endovenoso endrino endémico eneasílabo enemigo energético energúmeno
  enfadadizo enfadadísimo enfadoso enfermero enfermizo enfermucho enfiteuticario enfitéutico
  enfático engañoso engorroso enhastioso enhiesto enigmático enjundioso enjuto enojadizo enojoso
  enredoso enteco enterizo entero entitativo entomólogo entraño entreabierto entreancho entrecano
  entreclaro entredicho entrefino entreordinario entreoscuro entrepaso entrerriano entrerrieño
  entrevisto entusiástico enumerativo enunciativo envidioso envuelto enzimático enérgico enésimo
  eoceno eolio epidemiólogo epidémico epidérmico epifito epigeo epigramatario epigramático
  epigástrico epiléptico epistemológico epistemólogo episódico epizoótico epífito epónimo equilátero
  equino equisetíneo equitativo equívoco eradicativo erario erasmiano erecto ergonómico ericáceo
  erisipelatoso eritreo ermitaño erosivo errabundo erradizo errático erróneo erudito eruginoso
  eruptivo erógeno erótico esbelto escabioso escabroso escamoso escamudo escandalizativo escandaloso
  escandinavo escarioso escaso escatimoso escenográfico escenógrafo esclavo esclavonio esclerótico
  escobero escolapio escolariego escolarino escolimoso escolástico escombrero escotero escoto
  escribano escrito escrofulariáceo escrofuloso escrupuloso escudero escueto escultórico escurridizo
  escénico escéptico esenio esférico eslavo eslovaco esloveno esmeraldino esotro esotérico espacioso
  espaldudo espantadizo espantoso esparraguero espartano espartero espasmódico especiero
  especificativo especioso espectroscópico especulativo específico espejero espermafito espermático
  espesativo espeso espigoso espinalero espinaluno espinoso espinudo espirativo espiratorio
  espiritoso espirituoso espirométrico espiroqueto esplendoroso espondaico esponjoso esponsalicio
  espontáneo esporádico esporífero esposo espumajoso espumoso espurio esquelético esquemático
  esquilimoso esquinero esquistoso esquivo estacionario estacionero estadizo estadístico estafetero
  estampero estanciero estanco estanquero estanquillero estatuario estatutario estentóreo
  estenógrafo estepario estepero estercolizo estereofónico estereográfico esterero esteroídico
  estertoroso estigio estilográfico estiloso estilístico estimativo estimatorio estivo estocástico
  estoico estomático estoniano estonio estoposo estorboso estornutatorio estotro estrafalario
  estratosférico estratégico estrecho estrellero estrenuo estrepitoso estricto estropajoso
  estruendoso estrábico estrófico estudiantino estudioso estufero estulto estuoso estupefactivo
  estupefacto estupendo estático estético estíptico etario eterno etimológico etnográfico
  etnolingüístico etnólogo etolio etológico etrusco etéreo eubeo eucarístico euclidiano euforbiáceo
  eufórico eurasiático euroasiático europarlamentario europeo eutiquiano evacuativo evacuatorio
  evaluativo evangélico evaporatorio evasivo eviterno evolutivo exacto exagerativo examinando
  exantemático excelentísimo excelso excepto excesivo excitativo exclamativo exclamatorio exclusivo
  excluso excrementicio excrementoso excretorio exculpatorio excéntrico execrativo exegético exento
  exhaustivo exhausto exhortativo exhortatorio exiguo eximio exitoso exocrino exoftálmico expansivo
  expedicionario expeditivo expedito experto expiatorio expletivo explicativo exploratorio explosivo
  explícito expositivo expresivo expreso expuesto expulsivo expulso expurgatorio expósito exquisito
  extemporáneo extensivo extenso extenuativo externo extesorero extintivo extinto extraembrionario
  extralingüístico extranjero extraordinario extraparlamentario extraplano extrauterino extraño
  extremeño extremo extremoso exótico eólico fabuloso facatativeño faccionario faccioso faceto
  fachendoso facho fachoso fachudo facilillo facineroso facultativo faculto facundo faenero
  faisanero falcirrostro faldero faldicorto faldinegro faldudo fallero fallo falsario falso falto
  faltoso faltrero famoso famélico fandanguero fanerógamo fangoso fantasioso fantasmagórico
  fantástico fanático faramallero farandulero farero farfullero farisaico farmacológico farmacéutico
  farolero farragoso farruco faríngeo fastidioso fasto fastuoso fatigoso fato fatuo fatídico fausto
  faustoso favorito febroniano febrífugo feculento fecundativo fecundo federativo federico felino
  felpudo femenino femíneo fenicio fenomenológico fenoménico fenólico feo ferino fermentativo
  fernandino ferretero ferrimagnético ferrocarrilero ferromagnético ferroso ferroviario ferrugiento
  ferruginoso fervoroso festivalero festivo feudatario fibroso ficho ficticio fidalgo fidedigno
  fideicomisario fido fiduciario fiero fiestero figonero figulino figurativo figurero fijo
  filadelfio filamentoso filandeño filicíneo filipino filisteo filogenético filológico filoso
  filosófico filudo filántropo filólogo filósofo financiero finito fino finísimo fisiológico
  fisiopatológico fisiólogo fistuloso fisóstomo fitófago fiyiano flaco flacucho flamenco flamígero
  flatoso flatulento flatuoso flemoso flemático flexivo flexuoso flojo florenciano florentino
  florero floriano florideño fluctuoso fofo fogoso foguero folclórico foliáceo folklórico
  folletinesco follonero fomequeño fondo fonográfico fonológico fonsequero fontanero fontano
  fonético foraminífero forastero forcejudo forero formativo formoseño formulario fornecino
  fornicario forofo forrajero fortuito fortuno fortunoso fortísimo forzoso forzudo foráneo fosco
  fosforero fosfórico fosqueño fotoeléctrico fotográfico fotométrico fotovoltaico fotógrafo fotónico
  fraccionario fragmentario fragoroso fragoso franciscano francisco franco francófono fraterno
  fraudulento frenético fresco fresero fresnuno fresquero fresquito freático fricativo frigio
  frigorífico friolento friolero frisio frondoso frontalero fronterizo frontero frontineño frontino
  fructuoso fructífero frugívoro frumentario frutero fruticoso frío frívolo fueguino fugitivo fulano
  fulero fulguroso fuliginoso fulleresco fullero fumoso funcionario fundo funerario funesto funeño
  fungoso funzano furibundo furioso furo furtivo fusagasugueño fusco fusilero futbolístico futuro
  fálico férreo férrico fílmico físico fónico gabacho gacetero gacetillero gachaluno gacho gaditano
  gaetano gafo gago gaitero gajoso galaico galbanoso galdosiano galeno galgo galicano galiciano
  galicoso galileo gallardo gallego galletero gallinero gallináceo gallofero gallofo galo galocho
  galvánico galáctico gamberro gambeto gambiano gamopétalo gamuno ganadero ganancioso ganchero
  ganchoso ganchudo gangoso gangrenoso ganoso ganso garbancero garboso garduño gargajoso garifo
  garrotero garrudo garzo garzoneño gasajoso gaseoso gastoso gastronómico gasístico gatero gatesco
  gatuno gauchesco gaucho gaussiano gaélico gelatinoso gemelo gemoso gencianeo gencianáceo
  genealógico generativo generoso genitivo genitourinario gentilicio gentílico genuino genérico
  genético genízaro genómico geocéntrico geodésico geoestacionario geofísico geográfico geológico
  geométrico geopolítico georgiano geotérmico geraniáceo geriátrico germanesco germano germanófobo
  germánico gerundiano gestatorio gestero gesticuloso geógrafo geólogo giboso giganteo gigantesco
  gimnospermo gimnástico ginebrino ginecólogo giraldeño giraldino girardoteño giratorio giro
  gironero giroscópico gitanesco gitano glabro glanduloso glauco globero globoso globuloso gloriero
  glorioso glutinoso glúteo gnomónico gnóstico gobernativo godesco godo golfo golfístico golillero
  goloso gomero gomezplatino gomoso gongorino gonocócico gordezuelo gordo gorgojoso gorrero gorrino
  gorrito gotoso goyesco goyo gozoso graciano gracioso graduando grafitero grajero gramalotero
  gramoso gramático gramíneo granadino grandioso grandísimo granillero granilloso granjero granoso
  granujiento granuloso granzoso granítico granívoro grasiento graso grasoso grato gratuito
  gratulatorio gravativo gravimétrico gravitatorio gravitomagnético gravoso greciano greco
  grecolatino grecorromano gredoso gregario gregoriano griego grietoso grifo gringo grisáceo grosero
  grosezuelo grotesco grueso grullero grumoso grutesco gráfico gríseo guacamayero guacariceño
  guachaveseño guachavesino guachinango guacho guaco guadalajareño guadalupeño guadeño guaduno
  guajiro gualdo guamalero guamaluno guamero guamuno guanajo guanero guango guantero guapireño guapo
  guapoteño guapísimo guarango guardoso guarismo guarneño guarnicionero guarro guaso guasqueño
  guataquiseño guataviteño guatecano guatemalteco guato guaviareño guayabero guayaco guayatuno
  gubernativo guedejoso guedejudo guerrero guerrillero guijarroso guineano guineo guipuzcoano
  guisandero guitarrero guloso gurbio gurdo gurrumino gusaniento gusanoso gusarapiento gustativo
  gustoso gutífero guácharo gálico gárrulo gástrico génico gímnico gótico güepsano güero güiro
  habanero habano habilidoso habiloso hacedero hacendero hacendoso hadario haitiano halagüeño
  halconero haldinegro haldudo haloideo halógeno hamaquero hambriento hampesco hampo hannoveriano
  haraganoso harapiento haraposo harinero harinoso harmonioso harto hastioso hatero hateño hawaiano
  hazañero hebdomadario hebillero hebraico hebreo hebroso hebrudo hechiceresco hechicero hechizo
  hecho hectóreo hedentino hediento hediondo hegeliano hegemónico heladero heladizo heleno
  helenístico heliaco heliconio heliocéntrico helvecio helvético helénico helíaco hematófago
  hematólogo hemencioso hemolítico hemostático heptasílabo heptágono hepático herbario herbolario
  herboso herbáceo herbívoro herciano hercúleo heredero hereditario hermanastro hermanito
  hermenéutico hermoso hermético herniario hernioso herodiano heroico herrumbroso hertziano
  hervoroso heráldico herético hesperio heteo heterodoxo heterogéneo heterolítico heteroscio
  hexágono hialino hibernizo hibleo hicso hidalgo hidatídico hidrocéfalo hidroeléctrico hidrográfico
  hidrológico hidrostático hidrotérmico hidráulico hidrópico hierbatero hierbero hierosolimitano
  hierático higiénico higroscópico hijastro hijito hilachoso hiladizo hilandero hiogloso hioideo
  hiperbólico hiperbóreo hipergeométrico hipnótico hipoalergénico hipoalérgico hipocondríaco
  hipocorístico hipodérmico hipogeo hipogloso hiposo hipotecario hipotético hircano hirsuto hispalio
  hispano hispanoamericano hispánico histérico histórico hitleriano hito hno hobeño hocicudo
  hogareño hojaldrero hojoso hojudo holladero hollejudo holliniento holofónico holográfico holístico
  hombruno homeotermo homogéneo homolítico homérico homólogo homónimo hondano hondo hondureño
  honesto hongoso honorario honorífico honradero honroso horaciano horario horchatero hormigoso
  hormiguero hormiguesco hornaguero hornecino hornero hornijero horrendo horroroso horrísono
  hortelano hosco hoscoso hospedero hospiciano hospitalario hospitalero hospitalicio hostelero
  hostiero hostigoso hotelero hovero hoyoso hueco huerco huero huertano huesero hueso huesoso
  huesudo huevero huevo huidero huidizo hulano hulero hullero humanitario humano humanístico
  humectativo humitero humoroso humorístico humoso huno huraño hurdano huérfano héctico hético
  hídrico hípico húmedo húngaro ibaguereño iberio ibero iberoamericano ibicenco ibérico icario
  icononzuno icoroso ictiófago ictérico idalio identificativo ideológico ideólogo idiomático ido
  idumeo idéntico idílico idóneo ignaciano ignaro ignavo ignito ignominioso ignoto ignífugo
  igualadino igualitario igualito ilapso ilativo ilegítimo ileso iliberitano iliberritano ilicitano
  ilirio iliterario iliterato iliturgitano iluminativo ilusivo iluso ilusorio ilustrativo ilírico
  ilógico imaginario imaginativo imitativo imitatorio impago impeditivo imperativo imperatorio
  imperecedero imperioso impertérrito impetratorio impetuoso impiadoso impiedoso implicatorio
  implosivo implícito impoluto importantísimo importuno impositivo imprecatorio impreciso impreso
  imprevisto improductivo impropio improviso improvisto impráctico impuesto impugnativo impulsivo
  impuro impío impúdico inacceso inactivo inalámbrico inaprensivo inarmónico inartificioso inatento
  inaudito incaico incasto incauto incendiario incentivo incestuoso incierto incircunciso
  incircunscripto incircunscrito incisivo inciso incisorio incitativo inclinativo inclusero
  inclusivo incluso incoativo incoloro incompasivo incomplejo incompleto incomplexo inconcluso
  inconcuso inconexo inconfeso incongruo incontinuo incontrito incorpóreo incorrecto incorrupto
  incruento incrédulo inculto incurioso incógnito incómodo indagatorio indeciso indecoroso indefenso
  indevoto indezuelo indiano indicativo indiciario indicioso indigesto indignadísimo indigno indio
  indirecto indiscreto indispuesto indistinto individuo indiviso indo indochino indocto indoeuropeo
  indoloro indonesio indostano inductivo indumentario industrioso indómito inefectivo inepto
  inequívoco inescrupuloso inexacto inexhausto inexperto inexpresivo inextenso infacundo infamativo
  infamatorio infando infausto infeccioso infecundo infesto inflacionario inflamatorio informático
  infrahumano infrarrojo infrascrito infructuoso infructífero infuso ingeniero ingenioso ingenuo
  ingrato inguinario inhibitorio inhiesto inhospitalario inhumano inhóspito iniciativo inicuo
  injurioso injusto inmaduro inmaturo inmediato inmenso inmeritorio inmerso inmigratorio
  inmobiliario inmodesto inmundo inmunitario inmunológico inmutativo innato innecesario innocuo
  inocuo inodoro inofensivo inoficioso inoportuno inorgánico inquieto inquilino inquisitivo
  inquisitorio insano insatisfactorio insatisfecho inscripto inscrito insectívoro inseguro insensato
  insepulto insidioso insincero insoluto insonoro inspirativo instantáneo instintivo instructivo
  insulso insumiso insumo insurrecto insólito intacto intelectivo intempestivo intensivo intenso
  intento interactivo interamericano interbancario interdicho interdisciplinario interfecto interino
  interjectivo interlocutorio intermediario interno interparlamentario interplanetario
  interpretativo interpuesto interrogativo interurbano intervocálico intestino intimidatorio intonso
  intranquilo intrauterino intravenoso introductorio introspectivo introverso intruso intrínseco
  intuitivo inurbano invasivo inventivo invernizo inverso invicto invito invocatorio involuntario
  inyectivo inzaeño inédito iquireño iracundo iranio irredento irreflexivo irreligioso irresoluto
  irrespetuoso irrisorio irídeo irónico isabelino isabelo isidoriano isleño islámico islándico
  isneño isobaro isobárico isomorfo isotermo isotérmico isotónico isquiático istmineño isócrono
  isómero isótropo itagüiseño italiano italianófilo italorrománico iterativo itinerario ituanguino
  itálico izqdo izquierdo iónico jabalinero jabato jabonero jabonoso jacarandino jacobeo jacobino
  jactancioso jaculatorio jaecero jalapeño jalifiano jamaicano jamaiquino jambalueño jaquecoso
  jaranero jardinero jardineño jarifiano jarifo jaro jarocho jaroso jarrero jaudo jaulero jauto javo
  jazarino jebuseo jenízaro jerezano jerifiano jeroglífico jeronimiano jerosolimitano jerárquico
  jerónimo jesnato jetudo jifero jocoserio jocoso jocundo jojoto joloano jonio jordanero jordano
  jornalero josefino jovencito jovenzuelo joyero juanetudo juardoso jubiloso judaico judeocristiano
  judicativo judiciario judiego judío juglaresco jugoso juguetero juicioso jujeño juliano juncino
  juncáceo junineño juntero junto jupiterino jurdano jurero jurisconsulto jurisperito jurásico
  jurídico justiciero justificativo justinianeo justo jíbaro jónico kantiano kazajo kazako keniano
  kilométrico kirguiso kiribatiano kurdo kárstico laberíntico laborioso labradero labradoresco
  labrantío labrero labriego lacayo lacayuno lacedemonio lacerioso lacetano lacio laconio lacrimoso
  lacrimógeno lactario lacticinoso lacónico ladero ladino ladrillero ladrilloso ladronesco
  ladronzuelo lagarterano lagartero lagartijero lagarto lagotero lagrimoso lagunero lagunoso laico
  lambrucio lamentoso laminero laminoso lamoso lamparero lampiño landrero lanero langaruto
  langostero languedociano lanoso lanudo lanuginoso laosiano lapidario lapidoso lapso lapídeo
  lardero lardoso larguero larguirucho larguísimo laricino larvario laríngeo lascivo laso lastimero
  lastimoso latebroso latero latiguero latino latinoamericano latitudinario lato latoso latvio
  laudatorio lauretano laurino lauráceo lavandero lavativo laxativo laxo layetano lazarino lazaroso
  ldo lebaniego lebrero lebrijano lebruno lechero lechoso lechuguero lechuguino lechuzo lectivo ledo
  legatario legendario legionario legislativo legitimario lego leguario leguizameño leguleyo
  leguminoso legítimo leivano lejano lelo lemnio lencero lendroso lengudo lenitivo lento lentísimo
  leonino leporino leproso leptorrino lerdo leridano leriduno lerneo lesbiano lesbio lesivo leso
  letargoso leteo leticiano letrero letárgico levadero levadizo levantino levantisco levítico
  levógiro lexicográfico lexicógrafo leyendario leñoso liberatorio liberiano libertario libertino
  liberto libidinoso libio liborino librero libresco licencioso licio licnobio licoroso licuefactivo
  licurgo lidiadero liechtensteiniano liego liento ligamentoso ligero lignario liguano ligurino
  ligustrino liliáceo limero limitativo limonero limosnero limoso limpio linajudo linareño lindero
  lindo linero linfático lingüístico linternero lináceo lioso lipemaniaco lipoideo lipídico liso
  lisonjero listero listo listonero literario literato litigioso litográfico litrarieo litráceo
  lituano litógrafo litúrgico liviano livonio llamativo llanero llanisco llano llavero lleco llenero
  lleno llevadero lloroso llovedizo llovioso lluvioso lobano lobero lobo loboso lobuno locatario
  locativo loco locuelo lodoso logarítmico logrero logístico lojano lombardo lomienhiesto
  lominhiesto lomudo longevo longincuo longo longobardo lopeño loquesco loriguero loriquero loro
  lorquino losino lotero lozano ltdo lubricativo lucano lucero lucianesco luciferino lucio lucrativo
  lucroso luctuoso luengo lugareño lujoso lujurioso luliano lumbroso luminoso lumínico lunanco
  lunario lunático lupanario lupino lurdetano luruaquero lusetano lusitano luso lustroso luterano
  lutoso lácteo láctico lésbico léxico líbico lícito líneo lírico lítico lóbrego lógico lúbrico
  lúdico lúteo macabeo macabro macanudo macareno macarrónico macedonio machetero machetuno macho
  machorro machucho machuno macilento macizo macrocéfalo macroscópico macruro macuco macuquino
  maderero madoroso madrero madrigalesco madrileño madrinero madurativo maduro maestro mafioso
  magangueleño magnesiano magnetofónico magno magnánimo magnético magnífico mago magro maguntino
  magureño mahometano maicaero maicero majadero majagualero majestoso majestuoso majo malacitano
  malagueño malasio malato malayo malcontentadizo malcontento maldicho maldispuesto maldito maldivo
  maldoso malicioso maligno malino mallero malmarriento malpigiáceo malquisto malsano maltrecho
  maltusiano malucho maluco malváceo maléfico malévolo mamario mamerto mamoso mampuesto manadero
  mancebo manchadizo manchego manchoso manco mandadero mandatario manero maneto mangonero mangorrero
  mangánico manialbo maniblanco maniceño manicorto manicuro maniego manifestativo manifiesto
  manijero manilargo manileño manilo maniobrero maniqueo manirroto manito manizaleño maniático
  manolo manométrico manresano manso mansuefacto mantecoso mantequero mantero mantuano mantudo
  mantuno manuelino manufacturero manumiso manuscrito manzanareño manzanero manzanillero maníaco
  maqueto maquilero maracaibero maracucho maragato maravilloso marcero marchito marchoso marciano
  marcio marcomano mareoso marero marfileño margaritano margoso mariano marinero marinesco marinillo
  marino mariquiteño marisquero marmoroso marmóreo marrajo marrano marrueco marrullero marso marucho
  marítimo mascarero masculino masieno masilio masilo masivo masticatorio mastieno matancero
  matemático mateo materno matero matraco maturrango matutero matutino maulero mauriciano mauritano
  mauro mavorcio mayestático mayorcito mayoritario mayúsculo mazorquero mañanero mañero maño mañoso
  mecano mecanográfico mecanógrafo mechoso meco mecánico medanoso medianejo medianero mediano
  mediato medicamentoso mediero medio meditabundo meditativo mediterráneo mediático medo medroso
  meduloso meduseo megalítico megalómano mego meigo mejicano melamínico melancólico meleno melenudo
  melero melgaruno melifluo melindrero melindroso melino meliáceo mellizo melodioso melodramático
  melonero meloso melquisedeciano melífero melódico membranoso membrudo memo memorando memorativo
  memorioso mendeliano mendigo mendocino menesteroso mengano menipeo menospreciativo mensajero menso
  menstruo menstruoso mentecapto mentecato mentesano mentiroso menudero menudo meolludo
  mercadotécnico mercantivo mercedario mercenario mercero merdoso meretricio meridiano merinero
  merino meritorio mero merovingio meseguero mesero mesingo mesiánico mesmo mesoamericano mesocéfalo
  mesolítico mesonero mesozoico mestenco mestizo mesto mesuno metabólico metacarpiano metafísico
  metafórico metalero metalífero metalúrgico metamórfico metatarsiano meteorológico meteorólogo
  meteórico meticuloso metodológico metropolitano metálico metílico metódico mexicano mezcalero
  mezquino microbiano microcéfalo micrográfico microinformático micronesio microscópico micénico
  micólogo miedoso mielgo migratorio miguero milagrero milagroso milenario mileno milesio miliario
  miliciano milimétrico millonario millonésimo milmillonésimo milonguero milésimo mimbrero mimbreño
  mimbroso mimoso mimosáceo mindango minero mingitorio ministro minoico minorativo minoritario
  minucioso minúsculo mioceno mirandino mirrino mirtino mirtáceo misceláneo miserando misericordioso
  misero misio misionero misivo mismo mismísimo misterioso misturero misántropo misógino mitigativo
  mitigatorio mitológico mitotero mituano mitólogo mixteco mixtilíneo mixto mixturero mizo
  mobiliario mochilero mocho mocito moco mocoano mocoso moderativo moderatorio moderno modesto
  modificativo modificatorio modoso moduloso modélico mofletudo mogato mogo mogotano mogólico
  mohatrero moheño mohoso mohíno mojigato moldavo moledero molendero molesto molificativo molinero
  mollejo molletero molletudo mollino moloso molso momentáneo momero momilero momio momposino mondo
  mondonguero monegasco monesco monetario monfortino mongo mongólico moniquireño monitorio mono
  monocotiledóneo monocromo monocromático monofilo monográfico monoico monolítico monomaniaco
  monopólico monorrimo monosilábico monospermo monosílabo monovero monstruoso montano montañero
  montañoso montenegrino monterero monteriano montero montesino montevideano montillano montoso
  montuno montuoso monuelo monárquico monástico monóculo monógamo monótono moracho moratiniano
  moravo morboso morcillero morcillo mordicativo moreliano morellano moreno morfofonológico
  morfológico moribundo moriego moriondo morisco morlaco moro morocho moroncho morondo moroso
  morroano morrocotudo morroncho morrudo mortecino mortinato mortuorio mortífero moruno moráceo
  mosaico mosco mosqueruno mosquino mostachoso mostrativo mostrenco motero motivo motolito movedizo
  moyo mozambiqueño mozo mozuelo moñudo mucamo muchacho muchísimo mucilaginoso mucoso mucronato
  mudadizo mudo muermoso muerto mugriento mugroso mujeriego mulato mulero muletillero mulso
  multidisciplinario multifloro multimillonario multiplicativo multitudinario mundano mundificativo
  murciano murilluno murindoseño musco musculoso musgo musgoso musicólogo mustio musáceo mutataceño
  mutiscuano mutuario mutuatario mutuo muñequero mágico másico máximo médico méndigo mérito métrico
  mímico mínimo mío mísero místico mítico módico múltiplo músico nabateo nacarino nacatamalero nacho
  nacianceno naco naguatlato naipesco najerano najerino nalgudo namibio nanométrico naonato napeo
  napoleónico napolitano naranjero narcótico nardino narigudo narigueto narizudo narrativo
  narratorio nasudo natalicio natatorio nativo nato nauruano nauseabundo nauseativo nauseoso
  navacero navajero navajo navarrisco navarro navideño naviero nazareno nazareo neblinoso nebuloso
  necesario necio necrológico necróforo nectarino nectáreo nefandario nefando nefasto nefrítico
  negativo negocioso negrero negrestino negrito negrizco negruzco neirano neivano nejo nemeo
  nemoroso neo neocatólico neoclásico neogranadino neoguineano neogótico neolatino neolítico
  neoplatónico neoplásico neoyorquino neptuniano neptúnico neroniano nervino nervioso nervoso
  nervudo nestoriano netezuelo neto neumático neuquino neurocirujano neuroendocrino neurológico
  neurovegetativo neurálgico neurólogo neurótico neutro nevoso neófito niceno nidio nidrio nietastro
  nieto nigeriano nigerino niluno nimaimuno nimio ninfeáceo ninguno nitroso niñato niñero nobiliario
  nobsano nocaimuno nocivo nocturnino nocturno noctámbulo nominativo nonagenario nonagésimo nonato
  noningentésimo nono nonágono norcoreano normando normano normativo norteafricano norteamericano
  nortesantandereano norteño noruego nostálgico notario noticiero noticioso notificativo noto
  notorio novato novedoso novelero novelesco noveno noventavo novicio novillero novio noviteño
  novísimo nubiloso nubio nublo nubloso nuboso nudoso nuecero nuestro nulo numantino numerario
  numeroso numismático numérico nuncupatorio nutricio nutritivo náufrago náutico nítrico níveo
  nórdico obandeño obeso objetivo oblativo oblato oblicuo obligatorio oblongo obnoxio obrajero
  obrero obsceno obscuro obsequioso obsesivo obseso obsoleto obstétrico obtuso obvio obyecto
  ocamontano ocañero occiso occitano oceánico ochavo ochentavo ocioso oclusivo ocráceo octaviano
  octavo octingentésimo octogenario octogésimo octosílabo octágono octógono octópodo oculto
  ocupadísimo odioso odorífero ofensivo oficioso oftalmológico oftalmólogo oibano ojeroso ojerudo
  ojimoreno ojinegro ojizaino ojizarco ojoso oleaginoso oleario oledero oleoso oleáceo olfativo
  olfatorio oligoceno oligopólico oligárquico olivarero olivoso olivífero ollero oloroso olvidadizo
  olímpico ológrafo ominoso omiso omniscio omnímodo onceavo ondoso ondulatorio oneroso onomatopéyico
  onomástico ontológico onzagueño onírico opaco opalino operario operativo operatorio oporapeño
  oportuno opresivo oprobioso optativo opuesto opulento opíparo oratorio orbitario ordinario
  ordinativo ordovícico orejudo orensano organillero organizativo orgiástico orgulloso orgánico
  orgásmico orientativo originario orillero oriundo ornitodelfo ornitólogo oro orográfico orondo
  orquidáceo orquídeo orteguno ortodoxo ortográfico ortopédico ortotipográfico ortógrafo oscilatorio
  osco oscuro osmótico ostensivo ostentativo ostentoso ostrogodo osudo osuno otomano otro ovejero
  ovejuno overo ovidiano ovino ovoideo ovovivíparo ovárico ovíparo oxálico pacato paceño pachacho
  pacho pachucho pachuno pacienzudo pacoreño pacotillero pacífico paezano pafio pagadero pagano pago
  paicoleño paimuno paipano paisajístico paisano pajarero pajero pajizo pajolero pajoso palabrero
  palaciego paladino palanquero palatino palauano palentino paleográfico paleolítico paleontológico
  paleontólogo paleozoico palermuno palestino paletero paleto paliativo paliatorio paliducho
  palillero palmario palmero palmesano palmeño palmirano palmireño palmitero palmitieso palmáceo
  palmípedo palomero palurdo palúdico pampeano pampero pampino panadero panamericano panameño pancho
  pancreático panderetero pandillero pando panegírico panero panetero paneuropeo panhispánico
  paniego panocho panonio panorámico panoso panquebano pantalonero pantanoso panudo panzudo
  panóptico papalino papaveráceo papelero papero papiamento papilionáceo papo papuano paquetero
  paquidérmico parabólico paradigmático paradisíaco paradojo paradójico paraguayo paralelo
  paraláctico paralímpico paralítico paramagnético paramero paramétrico paranoico parasimpático
  parasitario parcelario parcero parcionero parco pardillo pardisco pardo pardusco parduzco parejo
  paremiológico parenquimatoso pario parisino paritario parlamentario parlero parmesano parnasiano
  parrandero parroquiano parsimonioso partero particionero participativo partidario partiquino
  partisano partitivo parto parvo parvífico parásito parónimo pasadero pasajero pasamanero pasicorto
  pasiego pasifloráceo pasivo pasmoso paso pastelero pasto pastoso pastuso pataco patatero paterno
  patero patialbo patiblanco patibulario paticojo patidifuso patilludo patitieso patituerto
  patizambo pato patojo patológico patoso patricio patrio patriotero patriótico patrullero patudo
  paturro patético patógeno paujileño paulatino paupérrimo pavero paviano pavitonto pavo pavoroso
  payaso payo pazariporeño pazguato pañero pecaminoso pecero pechero pechiblanco pecinoso pecoso
  pecuario pecuniario pedagogo pedagógico pedaliáceo pedantesco pedernalino pedicuro pedigüeño
  pediátrico pedorrero pedorro pedracero pedregoso pedrizo pegadizo pegajoso pegaseo peinero pejino
  pelagiano pelagroso pelasgo peletero peliagudo peliblanco peliblando pelicorto peligroso pelinegro
  pelirrojo pelirrubio pelitieso pellejero pellejudo pelletero pellijero pelliquero pelmazo
  peloponesio peloso pelotero pelotillero pelotudo peludo peluquero pelviano pelásgico pelícano
  penachudo pencudo pendenciero penetrativo peniano penibético penitenciario penoso pensativo
  pensilvano pentapolitano pentasílabo pentágono pentámero penumbroso penúltimo peonio pequeñito
  pequeñísimo perceptivo perchelero perdidizo perdiguero perdulario perecedero peregrino pereirano
  perengano perennifolio perentorio perezoso perfectivo perfecto perico perieco periférico
  periodístico peripuesto periquito perito periódico perlero perlino permisivo pernicioso
  pernituerto perpetuo perplejo perrero perrito perruno persecutorio persiano personudo perspicuo
  persuasivo peruano peruviano perverso pesaroso pescadero pescano pescozudo pesetero pesquero
  pestífero petardo peticionario petitorio petroleoquímico petrolero petrolífero petroso peyorativo
  peñascoso peñero peñolero piadoso piariego picacero picajoso picardo picaresco picaronazo piconero
  picoso picotero pictórico picudo piedecuestano piedruno pierio pigmentario pigmeo pignoraticio
  pijo pijotero pililo pillo pilonero pilongo piloso pimpleo pimpolludo pinariego pincelero pincho
  pinchotano pinchudo pinciano pingajoso pingorotudo pino pinto pintojo pintoresco pinturero
  piojento piojoso pionero pipiolo pirenaico pirineo piritoso piroclástico pirogálico pirotécnico
  pirroniano pirrónico pirujo pirulo pirático pisano piscívoro pistero pistonudo pitagórico pitaleño
  pitarroso pitio pito pitoflero pitorro pituitario pituitoso pituso pivijayero pizarroso piñonero
  placativo placentario placentero placentino placero plagiario planaduno planetario plano
  plantagináceo plantillero plantiniano plantío planudo plasenciano plasmático platanero plateresco
  platero plateño platónico plausivo plautino playero playo plañidero plebeyo plebiscitario
  plegadizo pleistoceno plenario plenipotenciario pleno pletórico plioceno plomizo plomoso plumoso
  plutoniano plutónico pluvioso plástico poblano pocho pocholo poco poderoso podólogo
  poiquilotérmico polaco policéntrico policíaco polideportivo polifacético polifásico polifónico
  poligonáceo polimorfo polinesio polinómico polisémico politécnico politólogo polivalvo poliédrico
  pollero pollino pollito poluto polvoriento polvoroso polémico polífago polígamo polígono polígrafo
  político pomerano pompeyano pompo pomposo poncho ponderativo ponderoso ponederano ponedero
  ponentino ponentisco pontificio ponzoñoso popayanejo populachero populoso poquísimo porcino
  porcionero porcuno pordiosero pornográfico pornógrafo poroso poroto porquero porro porrudo
  portentoso portero porteño portuario posadero posbélico posdiluviano posesivo poseso posesorio
  posfijo positivo posmeridiano posmo posoperatorio pospositivo pospuesto postdiluviano postfijo
  postilloso postinero postizo postmeridiano postraumático postremero postremo postónico potestativo
  potositano potásico poético praderoso pradeño praduno pragmático pravo precandidato precario
  precautorio preceptivo precioso precipitoso preciso preclaro precolombino precámbrico predicativo
  predicho predictivo predilecto predispuesto preexcelso pregonero prehispánico prehistórico
  preinscripto preinscrito prelaticio prematuro premioso premiso premonitorio premuerto prendario
  preoperatorio preparativo preparatorio prepositivo prepuesto prerromano presagioso presago
  presbiteriano prescripto prescrito preservativo presidiario preso prestadizo prestatario
  prestigioso presuntivo presunto presuntuoso presupuestario presupuesto presuroso pretencioso
  pretoriano pretorio pretérito preventivo previo previsto prieto primario primerizo primero
  primerísimo primevo primicerio primigenio primitivo primo primogénito primoroso primuláceo
  principesco pringoso prioritario prisciliano prisionero prismático privativo privilegiativo
  proactivo probabilístico probatorio problemático probo proceloso proclítico prodigioso productivo
  productorio profano profeso profiláctico profundo profuso profético programático progresivo
  prohibitivo prohibitorio prolapso proletario prolífico promisorio prono pronto prontísimo
  propagandístico propagativo propenso propiciatorio propicio propietario propincuo propio
  propositivo proprio propuesto prorrogativo prosaico proscripto proscrito prospectivo prostibulario
  prostituto prosódico protectorio proteico protervo protestativo proteínico protocolario
  protozoario protético protónico provechoso provecto providenciano provinciano provisorio provisto
  provocativo proyectivo proyecto pruriginoso prusiano práctico présago prístino pródigo prófugo
  próspero próximo pseudónimo psicoanalítico psicofisiológico psicológico psicopedagógico psicólogo
  psicótico psiquiátrico psíquico pteridofito pteridófito ptolemaico pubiano publicitario pudendo
  pudibundo pudoroso pueblano pueblerino pueblorriqueño puebloviejero puentano puerco puertorriqueño
  puertosalgareño puestero puesto pulcro pulgoso pulguero puliceño pulpero pulposo pulsativo
  pulverulento pundonoroso pungitivo punitivo puntano puntero puntiagudo puntilloso puntoso puntuoso
  pupilero pupilo puposo purgativo purgatorio purificadero purificatorio puritano puro purpurino
  purpúreo purulento pusinesco pustuloso putativo puto putrefactivo putrefacto puñetero pájaro
  pánfilo pánico páparo párvulo péndulo pérmico pérsico pésimo pétreo pícaro píceo pío póntico
  póstumo púbico público púdico púnico quebradizo quebrajoso quedo quejicoso quejilloso quejoso
  quejumbroso quemadero quemajoso quenopodiáceo querelloso querencioso querusco querúbico quesero
  quevedesco quibdoseño quieto quijotesco quiloso quilífero quimerino quimérico quinario quincallero
  quincenario quinceno quincuagenario quincuagésimo quindiano quinto quiritario quirografario
  quiropráctico quirógrafo quirúrgico quisquilloso quitinoso quito químico quío rabalero rabanero
  rabicano rabicorto rabilargo rabioso raboso rabudo rabínico racimoso racimudo radiactivo
  radioactivo radioastronómico radioeléctrico radiofónico radiográfico radiológico radioscópico
  radioso radiotelefónico ragonvaleño rajadizo ralo ramilletero ramoso ranchero rancio ranunculáceo
  rapero rapidísimo raposero raposino raposuno raquero raquetero raquireño raquídeo raquítico raro
  raso raspinegro rasposo rastrero ratero ratificatorio ratonero ratonesco raudo rayano rayoso
  reabierto reaccionario reacio reactivo realengo rebajo rebolludo recadero recalvastro recaudatorio
  receloso recentísimo receptivo recesivo rechoncho recibidero recio recipiendario recluso recocho
  recoleto recomendatorio recompuesto reconstructivo recopilatorio recordativo recordatorio recovero
  recreativo rectificativo rectilíneo recto rectángulo recubierto recuperativo recursivo recíproco
  recóndito redero redescubierto redicho redondo reelecto reescrito refino refitolero reflejo
  reflexivo reformativo reformatorio refractario refractivo refracto refranesco refrigerativo
  refrito refutatorio regadizo regadío regatero regio regiomontano regionario regitivo reglamentario
  regoldano regresivo regulativo rehecho reidero reimpreso reiterativo reivindicativo
  reivindicatorio relativo religionario religioso relindo rellenito relojero relso relumbroso
  remanoso remanso remediano rememorativo remero remisivo remiso remisorio remolinero remoto
  remunerativo remuneratorio rencilloso renco rencoroso rentero rentoso renunciatario reo reparativo
  reparto repelonero repeloso repentino repercusivo repetitivo repleto repolludo reportero repostero
  representativo represivo reprobatorio reproductivo republicano repuesto repulsivo requisitorio
  resbaladero resbaladizo resbaloso rescisorio rescriptorio reservativo resinero resinoso resinífero
  resistivo resobrino resolano resolutivo resoluto resolutorio respectivo respetuoso respiratorio
  responsivo resquebrajadizo resquebrajoso restaurativo restitutorio restrepeño restrictivo
  restricto resuelto resurtivo retablero retamero retardativo retardatorio retentivo retiniano
  retinto retorromano retorrománico retorsivo retortero retozo retrechero retributivo retroactivo
  retrospectivo retuerto retórico reucliniano reumático revecero revejudo revelandero reverendo
  revistero revisto revocatorio revoltoso revolucionario revuelto revulsivo revulsorio reyuno
  rezandero rezonguero ribagorzano ribaldo riberano ribereño riberiego ricacho ricaurteño ridículo
  rielero riesgoso rigoroso riguroso rijoso rioblancuno riohachero riojano riolero rionegrero
  rionegrino riosellano riosuceño ripioso riquísimo riscoso rispo ristolero risueño rito rizo rizoso
  roano robladero roblizo roborativo robusto rocalloso rocero rociero rocoso rodadero rodadizo
  rodeno rodero rodillero rodilludo rodio rodrejo rogativo rogatorio rojeto rojizo rollizo romaico
  romancero romancesco romanesco romano romeo romeriego romero romo rompedero románico romántico
  roncero roncesvalluno ronco ropavejero ropero roquero rosareño rosariero rosarino rosmarino roso
  rosquillero rostrituerto rosáceo rotativo rotatorio roto rotoso rotuliano rotundo royo ruano
  rubicundo rubio rubiáceo ruboroso rubro rucio rudimentario rudo rufianesco rufo ruginoso rugoso
  ruidoso ruinoso rumano rumboso rumoroso runo ruso rusticano ruteno rutinario rutinero rutáceo
  réprobo rético rítmico róseo rúnico rústico sabadeño sabanalarguero sabanalargueño sabanero
  sabatario sabatino sabeliano sabeo sabihondo sabino sabio sabiondo sablero saboyano sabroso
  sabuloso sabático sacarino sacaroideo sacio sacramentario sacramentino sacristanesco sacro
  sacrílego saduceo saetero sagitario saguntino sahariano sainetero sainetesco salacenco
  salamandrino salamanquero salamanquino salaminero salamineño salazareño salazonero salchichero
  saldañuno saledizo salentino salernitano saleroso salesiano salgareño salgarporteño salidero
  salinero salino salio salitrero salitroso salivoso salmantino salobreño salomónico salsero salso
  salsoláceo saltadizo saltanejoso salteño saludo salvadoreño salvajino salvaterrano salvo salvático
  samario samaritano sambenitero sambeniteño sambernardino samio samoano samosateno samotracio
  samoyedo sampedrano sampedreño sampedruno sampuesano sanandresano sanandreseño sananterano
  sanantoniuno sanativo sancalixteño sancarleño sancarlitano sancarluno sancayetanero sancayetuno
  sancenonero sanchopancesco sancionatorio sancristobaleño sandalino sandio sandoneño sanducero
  sandunguero sandwichero sangileño sangriento sanguijolero sanguijuelero sanguinario sanguino
  sanguinolento sanguinoso sanguíneo sanioso sanitario sanjacientero sanjoaquinero sanjuanero
  sanjuanino sanlorenceño sanluisano sanluisero sanluiseño sanmartinero sanmartiniano sanmigueleño
  sano sanrocano sansebastianero sansimoniano santabarbareño santacruceño santafecino santafesino
  santaisabeleño santaisabeluno santaluciano santandereano santanderino santanero santero
  santiaguero santiagueño santiaguino santificativo santo santuareño santuariano santucho santísimo
  santónico sanvicentino sanvicentuno sapindáceo sapo sapotáceo saprofito sapuyeño saquero sarazo
  sarcástico sardesco sardiano sardinero sardino sardo sardónico sarguero sarmenticio sarmentoso
  sarnoso sarraceno sarroso satisfactorio satisfecho sato saturnino saturnio satánico satírico
  saxifragáceo sayalero sayalesco sañudo sebastianero sebastianeño seboso secadero seco secretario
  secreto secretorio sectario secuestrario secundario sedativo sedentario sedero sedicioso sediento
  sedimentario sedoso seductivo segadero segorbino segoviano segregativo segundero segundo
  segundogénito seguntino seguro seiseno selacio selectivo selecto selenitoso selenógrafo selvoso
  selvático semanario semanero sembradío sementino semiabierto semianalfabeto semiautomático
  semiblando semicilíndrico semiculto semicursivo semideo semidifunto semiesférico seminario
  semipelagiano semiprecioso semitrino semivivo semiótico sempiterno semántico semítico senatorio
  sencillo sensato sensiblero sensitivo sensorio sentencioso separativo septenario septeno
  septingentésimo septuagenario septuagésimo sepulto sequizo serbio sereno serifio serio sermonario
  serondo seronero seroso serpentino serpiginoso serradizo serragatino serraniego serrano serrino
  seruendo servidero servio seráfico sesamoideo sesentavo sesgo sesmo sesquicentenario sesquileño
  sesudo setabitano setentavo seudocientífico seudónimo severo sevillano sexagenario sexagésimo
  sexcentésimo sexmo sextantario sexto señorito siberiano sibilino siciliano sicionio sicoanalítico
  sicofisiológico sicológico sicopedagógico sicólogo sicótico siderúrgico sidéreo siervo sietemesino
  sifilítico sigiloso sigmoideo signatario significativo silboso silenciario silenciero silencioso
  silero silesiano silesio silingo sillero silogístico siluriano silviano silvoso silábico silíceo
  silícico silúrico simacotero simbiótico simbólico simiesco similitudinario simpático simultáneo
  simétrico sinceano sincelejano sincero sincrónico sinfónico siniestro sintagmático sintomático
  sintáctico sintético sintónico sinuoso sináptico sinódico sinónimo sinópico sipiano siquimeño
  siquiátrico siracusano siriaco sirio siro siríaco sistemático sistémico sitibundo sitiero
  sitionuevero sito soachuno sobadero sobejano sobejo soberano soberbio sobreagudo sobrecaro
  sobredicho sobrehueso sobrehumano sobreimpreso sobreparto sobrepuesto sobrero sobrescripto
  sobrescrito sobretodo sobrino sobrio sochano societario sociniano socio socioeconómico sociológico
  sociólogo socorrano sofileño sofismo soflamero sofrito sofístico sogamoseño solanáceo solariego
  solazoso soldadesco soledoso soletero solidario solimitano solitario solo soltadizo soltero
  solutivo solícito sombrerero sombroso sombrío somero somnoliento somnífero somo somondocano
  somontano somático sonoro sonso sonsoneño sonámbulo sonántico sopero sopetraneño soplavientero
  soporoso soporífero soposeño sordo sordomudo soriano soro sorpresivo sortero sortílego sosero
  soslayo soso sospechoso sotaquireño sotareño soterrano soterraño soviético soñoliento sto suaceño
  suaitano suaiteño suanero subachoqueño subalterno subarrendatario subatómico subclavero subclavio
  subcutáneo subdirectorio subduplo suberoso subgalo subidero subjetivo sublimatorio submúltiplo
  subrepticio subsahariano subscripto subscrito subsecretario subsidiario substancioso substitutivo
  substituto subterráneo suburbano suburbicario subversivo sucedáneo sucesivo sucesorio sucinto
  sucio sucoso sucreño suculento sudafricano sudamericano sudatorio sudoriento sudoroso sudorífico
  sudoso sueco suegro suelto sueroso suertero suescano suevo sufijo sufridero sugestivo suizo sujeto
  sulfhídrico sulfuroso sulfúreo sulfúrico sulpiciano sumario sumarísimo sumerio sumiso sumo
  suntuario suntuoso supateño supererogatorio superficiario superfino superfluo superlativo
  supermasivo superno supernumerario superpuesto supersimétrico supersticioso supieño supino
  suplementario supletorio suplicacionero suplicatorio supremo supuesto supurativo supuratorio
  suramericano surateño surcoreano surculoso sureño surto susano susceptivo suscripto suscrito
  susodicho suspensivo suspenso suspensorio suspiroso sustancioso sustantivo sustitutivo sustituto
  sustractivo sutano sutatausano sutatenzano sutorio suyo sádico sálico sánscrito sátiro séptico
  séptimo síquico sísmico sódico sólito súbdito súbito súpero tabacalero tabacoso tabaquero
  tabernario tabernero tabiuno tablero tablonero tacaño tachero tachoso taciturno tagalo tagarino
  tahonero tahuresco talabartero talantoso talcoso talentoso talentudo talludo talo talonario
  tamalamequero tamalero tamanaco tamareño tamaricáceo tamaritano tamaño tambero tambeño tamborilero
  tameño taminangueño tangerino tango tangueño tanto tantísimo tanzano tapatío tapicero taponero
  taquero taquillero taquiónico tarasco tardinero tardo tardío tarjetero tarqueño tartajoso
  tartamudo tartesio tartárico tasio tasqueño tatarabuelo tataranieto tato taumaturgo taurino
  taxativo taxonómico taxónomo tayiko taíno tebaico tebaiduno tebano tebeo teclo tecnológico
  tectónico tedioso tegeo tegumentario tejano tejero telefónico telegráfico telendo telepático
  telescópico televisivo telluno telonero tembladero tembloroso tembloso temedero temerario temeroso
  temoso tempestivo tempestuoso templario temporario temporero tempranero temprano temulento
  temático tenacero tendencioso tendero tendinoso tenebroso tenjano tensino tenso tentativo tenuno
  tenutario tenzano teodosiano teológico teoramero teorético teoso terapéutico tercenco tercero
  tercianario terciario tercio terciopelero terco terenciano teresiano teridofito teridófito
  terminativo termodinámico termoeléctrico termométrico ternario ternilloso terregoso terreno
  terrero terrino terrizo terrorífico terroso terráqueo terrífico terso tertuliano tertulio
  tesaliano tesalio tesalónico teso tesonero tesorero testamentario testarudo testerillo
  testificativo tetrápodo tetánico teucro texano texcocano textorio teyo tezcucano teólogo teórico
  tibasoseño tiberino tibetano tibio tibiritano tiburtino tierno tieso tiesto tifo tifoideo tifáceo
  tilichero tilingo timbalero timbiano timbiquireño timbreo timonero timorato timpánico tinajero
  tinelero tinerfeño tinto tintorero tintóreo tipejo tipográfico tipógrafo tirano tirintio tirio
  tiroideo tirreno tirulato tiránico tisanuro titerero titiribiseño titiritero tito titánico tiznero
  tobiano tobillero toboso tocaimuno tocancipeño tocano tocayo tocho tocinero tocio tocólogo todo
  todopoderoso togüiseño toldero toledano tolemaico tolondro tolosano toludeño toluviejano tomasino
  tomatero tomentoso tonadillero tonelero tonero tongano tonto tontucio topadizo topagueño topaguno
  topetudo topino topiquero topo topocho topográfico topológico toponímico toquero torcedero tordo
  torero toresano toreño toriondo tormentario tormentoso tornadizo tornero toroso torpedero
  torrefacto torrentoso torrero torreznero tortero torticero tortolito tortosino tortuoso toruno
  torvo torácico toscano tosco tosegoso tosigoso totalitario totanero totonaco totoreño totémico
  toxicómano tozalbo tozo tozudo trabajoso tracalero traciano tracio traedizo tragicómico
  traicionero trajano tramontano tramposo tranquilo transalpino transandino transcripto transcrito
  transfijo transformativo transfretano transiberiano transitivo transitorio translaticio
  translativo transmarino transmigratorio transmontano transmundano transmutativo transmutatorio
  transpadano transpirenaico transpositivo transpuesto transtiberino transverso tranviario trapacero
  trapajoso trapero trapichero trapiento trasalpino trasandino trasandosco trasatlántico trascorvo
  trascripto trascrito trasero trasformativo trasfretano trasguero trashoguero traslaticio
  traslativo traslato trasmarino trasmerano traspadano traspuesto trasquilimocho trastero
  trastiberino trasverso trasvisto traumático travesero travesío travieso treceavo trecemesino
  treceno treintaidosavo treintavo treinteno tremebundo tremendo tremesino tremoso tremulento
  trenteno tresmesino trianero triaquero tribunicio tributario tricentésimo tridentino triduano
  trifloro trigonométrico triguero trigueño trigésimo trinacrio trinitario triniteño trino
  tripartito tripero tripolino tripolitano tripudo trisulco trocaico trojero trolero trompero
  trompetero trompudo tronchudo tronco troncocónico tronitoso tropeoleo tropeoláceo tropezoso
  trovadoresco trovero troyano truchero trucho truculento truhanesco trujillano trágico trémulo
  trófico trópico tubareño tuberculoso tuberoso tubiano tubuloso tuco tucumano tudelano tudesco
  tuerto tuitero tuitivo tulueño tumaqueño tumefacto tumoroso tumulario tumultuario tumultuoso tunco
  tunecino tunero tunjano tuquerreño turbanero turbaquero turbativo turbio turbulento turco
  turcomano turdetano turkmeno turnio turronero turulato turístico tutaseño tuturuto tuvaluano tuyo
  tácito táctico tártaro tártrico técnico térmico térreo tésalo tétrico tífico tío típico tísico
  tónico tópico tóxico ubaleño ubicuo ubiquitario ucraniano ucranio ufano ulcerativo ulceroso
  ultrajoso ultraligero ultramarino ultramontano ultramundano ultrarrojo umbelífero umbitano umbro
  umbroso umbrío umpaleño unalbo unario undoso undécimo uneño unigénito unitario unitivo univalvo
  universitario universo uno untoso untuoso unísono unívoco uralaltaico uraloaltaico urbano
  urbanístico uribiero urinario urraeño uruguayo usiacureño usuario usufructuario usurario usurero
  uterino utilitario utiqueño utrerano utópico uvero uvitano uzbeco uzbeko vacceo vaccinieo
  vaciadizo vacuno vacuo vacío vadiano vagabundo vagamundo vagaroso vago valdiviano valedero
  valenciano valentiniano valentino valentísimo valeriánico valeroso valetudinario valioso
  vallecaucano vallenato vallero vallisoletano valluno valparaiseño vanaglorioso vanidoso vano
  vaporoso vaquerizo vaquero varicoso vario varioloso variopinto varsoviano vasallo vasco vasculoso
  vasto vaticano vecero vecino vegano vegetariano vegetativo veguero vegueño veguno veintavo
  veinteavo veinteno veinticuatreno veintiuno vejatorio vejezuelo vejigatorio vejigoso veleidoso
  velero veleño velloso velludo velonero venadilluno veneciano venenoso venerando venezolano
  vengativo venidero venoso ventajoso ventanero ventaquemadeño ventero ventiscoso ventoso ventrudo
  ventrílocuo venturero venturo venturoso venusino venusto venéreo veranero veraniego verato
  verbenero verbenáceo verboso verdadero verdejo verdinegro verdino verdinoso verdoso verdulero
  verdusco vergonzoso vermífugo vernáculo verraco verriondo verrugoso versallesco vertiginoso
  verídico vesiculoso vespertino vestfaliano veterano veterinario vetusto viajero vianiceño viario
  vibratorio vicario viceconsiliario vicesecretario vicetesorero vicioso victimario victoriano
  victorioso vidriero vidrioso vigilativo vigoroso vigésimo vijeño vikingo vilipendioso
  villahermosuno villaleivano villanciquero villanesco villano villanuevero villarricuno
  villarriqueño villavicenciuno villetano vilordo vinagrero vinagroso vinario vinatero vindicativo
  vindicatorio vinolento vinoso violento violáceo viperino virgiliano virginiano virolento virolo
  virtuoso virulento visajero viscoso visigodo visionario visontino visorio visto vistoso vitalicio
  vitando vitelino viterbeño vitoriano vitrocerámico viudo vivandero vivaracho vividero vivo
  vivíparo vizcaíno vocero vocinglero vocálico voladero voladizo volandero volatinero volcánico
  volitivo voltario volteriano voltizo voluminoso volumétrico voluntario voluntarioso voluptuoso
  vomitivo vomitorio voraginoso vortiginoso vto vuelto vueludo vuestro vulnerario vultuoso vándalo
  vínico vírico vítreo vómico wagneriano washingtoniano westfaliano xifoideo yaliceño yarumaleño
  yayo yeguarizo yerbatero yerbero yermo yerto yesero yesoso yibutiano yolombino yopaleño yucateco
  yuglandáceo yugoslavo yumbeño yunto yusero yuxtapuesto zafio zaguero zahareño zaino zalamero
  zambiano zambio zambo zamorano zamuro zancajiento zancajoso zanco zancudo zangolotino zanquilargo
  zanquivano zapallo zaparrastroso zapatero zapatillero zapatudo zapoteco zarabando zarabutero
  zaragozano zaragutero zarandajo zarandero zarazo zarco zariano zarposo zarrapastroso zarrio
  zarzaleño zarzoso zarzuelero zendo zigomorfo zipaconeño zipaquireño zocato zoco zolocho zompo
  zonzo zoológico zoomorfo zopenco zopo zoquetero zoquetudo zorito zorollo zoroástrico zorrero
  zorruno zozobroso zoófago zoólogo zueco zuliano zumoso zurano zurdo zurito zuro zurrapiento
  zurraposo zurumbático zutano zángano ácueo áfilo áfrico ágrafo ápodo áptero árbitro ártico áspero
  ático átono áulico áureo áurico épico éso ésto ético étnico íbero ígneo ínclito índico ínfero
  ínfimo íntegro íntimo írrito ñoño óhmico óptico óptimo óseo último único úrico)
  (ADJ) (N (GENDER MASC) (FEMININE PLUS)))
((abalaustrado abalconado abanderado abandonado abarcado abaritonado abarquillado abarrocado
  abatanado abatido abayado abellotado aberenjenado abestiado abestializado abetunado abigarrado
  abigotado abizcochado abobado abocinado abogado abombado abonado aborlonado abotinado abovedado
  abreviado abrigado abrutado abstraído abuhado abuhardillado abultado aburelado aburrido abusado
  acabado acaballado acalorado acampanado acanalado acanelado acanillado acantilado acastorado
  acaudalado acebollado aceitunado acelerado acendrado acerado acertado achampanado achampañado
  achaparrado achiquillado achocolatado acicalado aclarado acochinado acodado acodillado acogido
  acomedido acomodado acompasado acompañado acondicionado aconsejado acorazonado acorchado acordado
  acostado acostumbrado acreditado acristalado actualizado acusado adamado adecuado adelantado
  adiestrado adinerado administrado adocenado adolorido adosado advertido afarolado afectado
  afelpado afeminado aficionado afilado afiliado afincado afortunado africado agalbanado agarrado
  agasajado agitado agraciado agradecido agrandado agredido agregado agriado agrisado aguamelado
  aguerrido aguisado aguzado ahilado ahogado ahorcado ahorquillado ahuesado ahumado ahusado aislado
  ajedrezado ajustado alabeado alado alambicado alargado albarazado alborotado alcanzado
  alcoholizado alejado alelado alentado alesnado algaido aliado alicaído alisado alistado aliñado
  aljamiado allegado almendrado almidonado almizclado almohadillado alocado alojado alternado
  aludido alumbrado alunado alunarado alzado amacigado amado amaestrado amargado amaricado
  amariposado amarrado amarrido amazacotado amelocotonado amelonado amembrillado amerengado
  amestizado ametalado amoratado amoriscado amostachado amotinado amuchachado amujerado amulatado
  anacarado anaranjado ancado andado angustiado anhídrido anillado animado anisado aniñado anteado
  antepasado anticuado antipútrido antojado anélido aovado apagado apaisado apanalado apantuflado
  apapagayado aparasolado aparecido aparejado apartado apasionado apañado apelado apergaminado
  aperlado apezonado apizarrado apiñado aplazado aplicado aplomado apocado apoderado apretado
  aprovechado aproximado apuntado apurado apuñalado aquillado arbolado argentado aristado armado
  arpado arracimado arraigado arrancado arrastrado arreglado arremangado arriesgado arrimado
  arrinconado arrocado arrojado arruinado arrunchado artesonado articulado arácnido asacristanado
  asado asalariado asalmonado asardinado asargado aseado asegurado asentado asexuado asilado
  asilvestrado asimilado asistido asociado aspirado astado asurcado atabardillado atascado atenorado
  aterciopelado atigrado atolondrado atontado atrasado atravesado atrevido atropellado atruhanado
  aturbonado aturdido autocontenido autodenominado autodeterminado autopropulsado autorizado
  avanzado aventado aventajado aventurado avergonzado averrugado avetado avisado avispado avitelado
  avolcanado ayudado azabachado azafranado azotado azucarado azulado añadido balaustrado bandido
  barbado batido bebido becado bellido bienaventurado bienintencionado bienmandado bienvenido
  bifurcado blasonado blindado boquifruncido boquihundido boquirrasgado boquisumido boquitorcido
  borrado botado briscado brochado bronceado bruñido bífido bóvido cabido calificado callado calzado
  camelotado canalado cansado capirotado caracterizado carambanado cargado cariacontecido cariado
  carifruncido casado castrado caudado cazado caído cebado celebrado centiplicado centrado
  centígrado cerrado certificado ceñido chamuscado chapado chapeado chaperonado chido chiflado
  chingado chupado cifrado ciliado cincado cinchado circunstanciado clasificado clavado coacusado
  cogido cognado colegiado colgado colmado colocado colorado colorido comedido comido comisionado
  comparado complicado comprimido comprometido comunicado concreado concurrido concuñado condado
  condenado condicionado confederado confesado confiado confitado congelado conjugado conocido
  consabido consentido considerado consumado consumido contado contenido contextualizado
  contrachapado contrapotenzado controvertido convidado coordenado coordinado corcovado corrido
  cortado cortinado cotizado crecido crestado creído criado cribado cristalizado crucificado cruzado
  cuadrado cuajado cualificado cuitado culpado cultivado cumplido curado cursado curtido curvado
  cuñado cálido cándido cánido cérvido dañado debido decaído decidido declarado defendido dejado
  delegado delgado deliberado delicado demandado demasiado denegrido denodado dentado dentellado
  denticulado depravado deprimido derivado derramado derraspado derrengado derretido derribado
  derrotado desaborido desabrido desabrigado desacertado desacomodado desacostumbrado desactualizado
  desaforado desafortunado desagradecido desaguisado desahogado desairado desalado desaliñado
  desalmado desamasado desamparado desangelado desanimado desaparecido desapasionado desapercibido
  desapiadado desaplicado desarraigado desarrapado desarreglado desaseado desastrado desatinado
  desavenido desazonado desbaratado desbastecido desbraguetado descafeinado descalostrado descansado
  descarado descaudalado descocado descoligado descolorido descomedido descompasado descomulgado
  desconcertado desconectado desconfiado desconocido desconsiderado descosido descuidado descuitado
  descumbrado desdichado desembarazado desemparentado desempleado desenfadado desenfrenado
  desengañado desensortijado desequilibrado deserrado desesperado desfachatado desgalichado
  desgarbado desgarbilado desgarrado desgraciado desgranado deshambrido desharrapado desheredado
  deshilado designado desinteresado desjuiciado deslenguado deslucido desmadejado desmalazado
  desmanotado desmayado desmazalado desmañado desmedido desmedrado desmesurado desmirlado
  desmirriado desmolado desocasionado desocupado desollado desordenado desorejado desornamentado
  despachado desparchado desparramado despavorido despejado desperdiciado despiadado despistado
  despitorrado desposado desposeído desprendido despreocupado desprevenido desproporcionado
  despropositado desprotegido destacado destartalado destemplado desterrado destinado destiranizado
  destitulado desusado desvalido desventurado desvergonzado detallado detenido determinado diademado
  diapreado dientimellado digitado digitígrado dilatado diputado discapacitado disciplinado
  disgustado disimulado disminuido disparado disparatado distinguido distraído divertido doblado
  documentado dolorido donado dorado dotado duplado echado ecotado educado ejercido elaborado
  elementado elevado embarazado embargado embocinado embolado embrochado empampirolado empanado
  emparedado empavesado empecatado empecinado empedernido empedrado empenachado empeñado empinado
  empleado empurpurado enajenado enamorado enastado encadenado encamonado encandilado encantado
  encapacetado encapado encargado encarnado encañonado encencerrado encendido encerado encerrado
  enchapinado enclavado encobertado encochado encogido encolerizado enconado encontrado encornado
  encriptado endemoniado endentado enderezado endevotado enfaenado enflechado enganchado engestado
  englandado englantado engolillado engolletado engomado engreído enguayabado enguedejado enguichado
  enjoyelado enlanado enlechuguillado enlutado enmascarado enrevesado enrobrescido enrodelado
  enrollado enrulado ensartado ensañado ensenado enseñado ensombrerado entado entapetado entelerido
  entendido enterado entrado entrelistado entremetido entrepretado entretenido entreverado entripado
  entrometido envejecido envenenado enviado enviajado envirotado enzamarrado equilibrado erizado
  errado escacado escalado escapado escaqueado escarchado escarolado escarpado escarramanado
  esclarecido esclisiado escogido escolimado escuchimizado escupido escurrido escusado escuálido
  esforzado esmerado esmirriado espalditendido esparcido espigado espléndido esquinado esquizado
  estampado estereotipado estevado estirado estrellado estreñido estriado estudiado estólido
  estúpido eurodiputado evacuado exagerado exaltado excullado excusado exempleado expedido
  experimentado extravertido extraviado extremado extrovertido fachado fajado fajeado falcado
  fallecido fallido fasciculado fastidiado fementido festoneado fiado figurado fijado finado fingido
  flagelado flanqueado floqueado florido fluido fláccido flácido fondeado forajido fornido forrado
  forzado fosfatado franquiciado fregado fruncido frígido fundido fusado fuselado félido fétido
  fúlgido ganado gandido garrido gastado globalizado graciado graduado granado graneado granizado
  granujado granulado grávido guardado guiado guido guindado guisado gurbionado gélido habado
  habilitado habillado hablado hacendado hadado halconado hallado harpado helado helgado hendido
  heredado herido herniado hinchado historiado hojaldrado holgado homínido honrado horcado humorado
  híbrido hórrido ictericiado igualado iletrado ilimitado iluminado ilustrado impagado impedido
  impensado imposibilitado impremeditado imputado impávido inacabado inacentuado inadaptado
  inadecuado inadvertido inalterado inanimado inaplicado inapropiado inaprovechado inarticulado
  incapacitado incivilizado incomparado incomprendido incondicionado inconsiderado incontaminado
  incontrolado increado inculpado incumplido indebido indefinido indeliberado indelicado indeseado
  indeterminado indiferenciado indigerido indisciplinado indiscriminado indiscutido indocumentado
  indomado indomesticado indotado indubitado ineducado inesperado inestimado inexplicado inexplorado
  infiltrado infortunado infundado ingrávido inhabitado iniciado inigualado ininterrumpido
  injustificado inmaculado inmerecido inmoderado inmortificado inmotivado innominado inopinado
  inordenado inordinado insaturado insospechado inspirado instruido insípido intemperado
  intencionado interconectado interesado interrelacionado intrincado introvertido intrépido
  inusitado inutilizado invertebrado invertido inveterado inviolado invitado inválido irisado
  irremunerado jaldado jaquelado jaspeado jironado jorobado jostrado jubilado jugado jurado
  justificado labiado labihendido labrado lacado lacerado laciniado lacteado ladeado lagartado laido
  laminado lanado lanceolado lanzado largueado larvado lavado lechigado lechugado leonado letrado
  levantado leído librado licenciado limado limitado limonado lirado listado listeado llegado lobado
  lobulado logrado lorigado lucido lutado lánguido límpido líquido lívido lúcido madrigado
  magistrado malaconsejado malacostumbrado malagradecido malavenido malaventurado malcarado
  malcasado malconsiderado malcriado malfadado malgeniado malhablado malhadado malhumorado
  malintencionado malmandado malmirado malnacido malnutrido malparado malpensado malsufrido malvado
  mamellado mamelonado manchado mandado manido mantecado mantenido marcado mareado marginado
  marinerado marmellado marrido matado matriculado mazonado mediado melado mellado membrado menguado
  mentido mentolado metido mimado miniado minusválido mirado mirrado moderado mojado montado morado
  mordido morigerado mosqueado motorizado movido mustélido mutilado mórbido nacarado nacido
  naranjado necesitado negado nevado nitrado nitrogenado noguerado nombrado notariado nublado
  nutrido nítido obligado obstinado ocasionado ocelado ocurrido ofendido oleado olvidado ondulado
  opcionado oprimido ordenado organizado osado ovalado oxigenado pagado palado palmado palmeado
  panado paniguado pansido papujado parado parecido partido pasado pasmado patiestevado patrocinado
  pausado pavorido pechisacado peciolado pediculado pedunculado peinado pelado penado pensionado
  perdido perfilado perjudicado perturbado pervertido pesado picado pinado pinnado pintado pisado
  plagado planificado plantígrado plateado plumado plumbado pluriempleado plácido podrido ponderado
  porfiado portado posado poseído potenzado preciado precipitado precisado preestablecido
  prefabricado prendido preparado presentado presumido pretendido prevenido preñado primado privado
  privilegiado probado procesado prolongado prometido proporcionado protegido próvido pulido pálido
  pérfido pútrido quebrado quebrantado querido quinado quitado radiado rajado rallado rameado
  ranurado rasgado rayado razonado raído rebuscado recogido recomendado reconocido recopilado
  redomado redondeado reducido refinado reformado reforzado refugiado regalado reglado regocijado
  regulado reinsertado reiterado remangado rematado remilgado rendido renegrido renombrado reparado
  repodrido reputado requemado resabiado resalado resequido reservado retardado retirado retrasado
  retraído retrógrado revejido reventado reñido ribeteado rizado robado rodado rogado rosado
  rostrado rostritorcido roído rábido rápido rígido sabido sacramentado sagrado salado salido
  salitrado salmonado saltado saraviado sargado saturado sazonado segmentado seguido sembrado
  semicopado semidormido semielaborado senado sensibilizado sentado sentido separado serrado sesgado
  sexuado sexualizado señalado significado simado sincopado siniestrado sitiado sobado sobrado
  sobrecerrado sobreherido sobrentendido sobreprimado sobresabido solapado sonado sonlocado sosegado
  sostenido subdesarrollado subido sublimado subordinado sufrido sumergido superdotado surculado
  surtido sustenido sólido sórdido tabernizado taimado tajado tallado tapado tapetado tapiado tapido
  tarantulado teledirigido templado tendido terciado terciopelado teselado texturado timbrado tirado
  titulado tiznado tocado togado tomado torcido torculado tornasolado torneado torzonado tostado
  trabado trabajado transido translúcido trascendido trasfollado trasijado traslúcido trasojado
  trasplantado traumado trazado traído trenado trifoliado trillado trilobulado triplicado trocado
  tumbado tunicado tupido tímido tórrido ubicado umbilicado unguiculado ungulado unificado usado
  vaciado vaguido varado variado vascongado velado vellido versado vertebrado veteado vetisesgado
  vidriado violado virado vitaminado vivido vivérrido válido vívido yodado ácido álgido árido ávido)
  (ADJ) (N (GENDER MASC)))
((abarrotadamente acarameladamente acartonadamente acerosamente acobardadamente acojonadamente
  acongojadamente acordemente acremente acusativamente afanadamente afligidamente afrutadamente
  ahincadamente airadamente alardosamente alquitranadamente amaderadamente amaneradamente
  amarteladamente amontonadamente amuermadamente anticipadamente apresuradamente apropiadamente
  arrebatadamente atentadamente avinagradamente bailonamente balbuceantemente brevemente
  cacofónicamente calcadamente calmadamente cambiadamente carraspeantemente cañeramente
  caústicamente cobardemente compasadamente compungidamente comúnmente concadenadamente
  concatenadamente concertadamente conformemente contentadamente continuadamente corrompidamente
  cortesísimamente cortésmente cruelmente cuidadamente célebremente dedicadamente desaconsejadamente
  desacordadamente desalumbradamente desatentadamente desbarajustadamente descabelladamente
  desconsoladamente desganadamente desgastadamente desoladamente distendidamente doblegadamente
  dubitosamente dulcemente edulcoradamente egoístamente elongadamente embozadamente emparejadamente
  empeñosamente encarecidamente encarnizadamente encasilladamente endiabladamente enfadadamente
  enormemente enrredosamente enternecidamente entusiastamente equivocadamente escatológicamente
  escondidamente estereoscópicamente estrambóticamente exhuberantemente fielmente fracasadamente
  fuertemente futilmente fácticamente histriónicamente humildemente idolatradamente importunadamente
  improvisadamente impunemente incontinentemente independientemente infielmente ingénitamente
  insalubremente insignemente intricadamente jesuíticamente levemente licantrópicamente
  licántropamente ligítimamente lúgubremente malpagadamente mancomunadamente maniatadamente
  masoquísticamente medicalmente mediocremente merecidamente mermadamente mesuradamente
  metalingüísticamente mezcladamente muellemente narcisísticamente nefariamente ostentatoriamente
  pandémicamente pasitamente perennemente pobremente pontíficamente precavidamente premeditadamente
  preocupadamente recatadamente relajadamente repetidamente reposadamente resignadamente
  resonadamente respetusamente resumidamente retenidamente rocambolescamente ruinmente salvadamente
  salvajemente santificadamente sensacionalísticamente sibaríticamente simplemente sinérgicamente
  solemnemente sotilmente tartamudeantemente tasadamente temperadamente tenuamente tenuemente
  tergiversadamente tergiversantemente tetudamente torpemente tristemente turbadamente unicamente
  unidamente uniformemente unánimemente vulcánicamente)
  (ADV))
((abiogénesis acidosis actinomicosis adenitis adiaforesis aféresis alcalosis amaurosis amigdalitis
  amitosis anadiplosis anagnórisis anastomosis anexitis anhidrosis anisakiasis anquilosis
  anquilostomiasis anticresis anticrisis antracosis antífrasis antítesis apendicitis apocalipsis
  aponeurosis apoptosis apoteosis apófisis arteriosclerosis artritis artrosis ascitis aterosclerosis
  avitaminosis balanitis biosíntesis blefaritis bronquitis calcicosis carditis catarsis catequesis
  catálisis cefalitis chasis cianosis ciclogénesis cifosis cirrosis cisticercosis cistitis clorosis
  colibacilosis colitis condritis conjuntivitis criogénesis dermatitis dermatosis dermitis
  diaforesis diagnosis diartrosis difteritis diuresis diálisis diátesis diéresis diócesis dosis
  drepanocitosis duodenitis electroforesis electrolisis electrólisis elefantiasis elipsis enartrosis
  encefalitis endocarditis endogénesis enteritis enterocolitis epanadiplosis epanalepsis epanortosis
  epiglosis equimosis eritroblastosis esclerosis escoliosis esplenitis espondilosis estenosis
  estomatitis fagocitosis faringitis fimosis flebitis flogosis fotolisis fotosíntesis gastritis
  gastroenteritis génesis heliosis helmintiasis hematemesis hematosis hemoptisis hemostasis
  hepatitis heterolisis heterólisis hidrólisis hipercrisis hiperhidrosis hipermetamorfosis hipnosis
  hipotiposis hipófisis hipótesis homolisis homólisis laringitis lisis litiasis litis lordosis
  melanosis meningitis metalepsis metempsicosis metempsícosis metástasis metátesis micosis midriasis
  mielitis mimesis miocarditis miosis mitosis mímesis narcosis necrosis nefritis neumoconiosis
  neumonitis neuritis neurosis némesis orogénesis orquitis osteomielitis otitis paracentesis
  paráfrasis parálisis pediculosis pericarditis periostitis peritonitis perífrasis pirosis
  pitiriasis pleuritis polineuritis poliomielitis prognosis prolepsis prostatitis prótesis
  psicoanálisis psicosis psitacosis queratitis raquitis rinitis satiriasis selenosis sicalipsis
  sicoanálisis sicosis siderosis sifosis silepsis silicosis simbiosis sinapsis sinartrosis sinopsis
  sinovitis sinusitis sinéresis sitacosis sobredosis sínfisis síntesis tesis timpanitis tisis
  triquinosis tromboangitis trombosis tuberculosis uretritis vaginitis zoonosis éntasis ósmosis)
  (N (GENDER FEM) (INVARIABLE PLUS)))
((ababa abacería abada abadesa abadía abalaustrada abalconada abanda abanderada abandonada
  abaniquería abarca abarcada abarcadura abaritonada abarquillada abarrocada abatanada abatida
  abayada abdicación abducción abeja abellotada aberenjenada aberracidad aberración abertura
  abestiada abestializada abetuna abetunada abia abierta abigarrada abigotada abitadura abizcochada
  abjuración ablación ablución abnegación abobada abocinada abogacía abogada abolición abolladura
  abombada abominación abonada aborlonada abotinada abotonadura abovedada abra abracadabra abrasión
  abrazadera abreviación abreviada abreviaduría abreviatura abrigada abrila abrochadura abrogación
  abrutada abscisa absolución absolutez absorbencia absorción abstención abstinencia abstracción
  abstraída absurdidad abubilla abuela abuhada abuhardillada abulaga abulencia abulia abultada
  abundancia aburelada aburrición aburrida abusada abyección abéñula acabada acaballada acacia
  academia acalorada acampada acampanada acanalada acanaladura acanelada acanillada acanilladura
  acantilada acantácea acarniola acastorada acaudalada accesibilidad accesión accesoria
  accidentalidad accionaria acción acebeda acebollada acebolladura acechadera acechanza acedera
  acederilla acedia acefalía aceitera aceituna aceitunada aceleración acelerada acelga acemilería
  acendrada acentuación acepción acepilladura aceptabilidad aceptación acequia acera aceración
  acerada acerbidad acerola acertada acetamida acetilcolina acetona acetosa acetosidad acetosilla
  aceña achampanada achampañada achaparrada achicadura achicoria achiquillada achocolatada acicalada
  acicaladura acidez acidia aclamación aclaración aclarada aclimatación aclorhidria acochinada
  acodada acodadura acodillada acogida acomedida acometida acometividad acomodación acomodada
  acompasada acompañada acondicionada aconitina aconsejada acopladura acorazada acorazonada
  acorchada acordada acordanza acostada acostumbrada acotación acotada acracia acrecencia
  acreditación acreditada acreencia acriminación acrimonia acristalada acritud acrobacia acrofobia
  acromatopsia acromegalia acromática acróbata acta actea actina actinia actitud activa activación
  actividad actuación actualidad actualización actualizada actuaria acuarela acucia acuciosidad
  acuicultura acuidad aculturación acumulación acuosidad acupresión acupuntura acusación acusada
  acusica acuñación acémila acícula acústica adamada adaptabilidad adaptación adaraja adarga
  adecuación adecuada adehala adelantada adelfa adelfilla adenda adenia adherencia adhesividad
  adhesión adicción adición adiestrada adinamia adinerada adipocira adiposidad adipsia adisquera
  adivinación adivinanza adivinatoria adjetivación adjudicación adjunta administración administrada
  admiración admisibilidad admisión adobera adocenada adolescencia adolorida adopción adoración
  adormidera adosada adquisición adrenalina adscripción aduana aducción adula adulación adularia
  adulteración adultez adumbración adunación adustez adveración adverbialización adversidad
  advertencia advertida advocación aerobia aerodinámica aerofagia aerolínea aeromancia aeronáutica
  aerostación aerotecnia aeroterapia aeta afabilidad afarolada afasia afección afecta afectación
  afectada afectividad afectuosidad afeitadora afelpada afeminación afeminada aficionada afición
  afija afijación afilada afiladera afiladura afiliación afiliada afinación afinadura afincada
  afinidad afirmación afirmativa aflicción afloración afluencia afonía afortunada aforística afrenta
  africada afta afuera afónica agachadera agachadiza agalbanada agalla agalladura agarrada
  agarradera agasajada agencia agenda agenesia agerasia agilidad agitación agitada aglomeración
  aglutinación agnación agnóstica agonía agorafobia agosta agraciada agradecida agrafia agramadera
  agramaticalidad agrandada agravación agrazada agredida agregación agregada agremiación agresividad
  agresión agriada agricultura agrifada agrimensura agrisada agronomía agrupación agrura aguada
  aguadija aguadura aguamala aguamarina aguamelada aguavilla aguaza aguda agudeza agudización
  aguerrida aguijada aguijadura aguileña aguililla aguilonia aguisada aguja agujadera agujeta
  agujuela aguosidad aguzada aguzadura ahechadura ahijadera ahijuna ahilada ahogada ahorcada
  ahorcadora ahorcadura ahorquillada ahuesada ahumada ahusada aijada aimara airada aireación
  airosidad aislada ajada ajaraca ajedrea ajedrezada ajicola ajimez ajobilla ajofaina ajonjera
  ajonuez ajorca ajustada ala alabancia alabandina alabanza alabarda alabeada alacayuela alacena
  alacha alacranera alacridad alada aladierna alafia alambicada alambrera alambrilla alameda alamina
  alangiácea alargada alargadera alarguez alba albacara albacea albacora albahaca albahaquilla
  albaida albanega albarazada albarca albarda albardela albardilla albarrana albarranilla albarsa
  albatoza albañila albañilería albenda albendera alberca albergadura albilla albina albitana
  albondiguilla alborada alborga alborotada albudeca albufera albuminuria albura albóndiga albúmina
  alca alcabala alcachofa alcahueta alcaldada alcaldesa alcaldía alcalescencia alcalinidad alcana
  alcancía alcanforada alcantarilla alcanzada alcanzadura alcaparra alcaparrera alcaravea alcarraza
  alcarria alcatara alcazaba alcea alción alcoba alcobilla alcoholemia alcoholera alcoholizada
  alcolla alconcilla alcorza alcotana alcubilla alcurnia alcuza alcándara alcántara aldaba aldabada
  aldabilla aldea aldiza aldohexosa aldopentosa aldorta aleación aleatoriedad alectomancia alectoria
  aleda alefangina alegación alegoría alegra alegría aleja alejada alelada aleluya alemanda alentada
  alergia alerta alesna alesnada aleta aletada alevosa alevosía alexia aleya alfa alfabeta
  alfabetización alfaguara alfaida alfalfa alfalfez alfana alfarda alfardilla alfarería alfarjía
  alferecía alfilerera alfombra alfombrilla alforja alforza alférez alga algadara algaida algalia
  algara algarabía algarada algarrada algarroba algarrobera algarrobilla algazara algidez algodonosa
  algorfa algoritmia alguaza alhacena alhaja alharaca alheña alholva alhucemilla aliada aliaga
  alianza alicantina alicaída alicuanta alidada alidona alienación alifa alifara aligación alimaña
  alimentación alineación alisada aliseda alistada aliteración aliñada aljaba aljamiada aljamía
  aljez aljofaina aljuba allegada allegadera almadraba almadía almagra almagradura almaja almajara
  almalafa almanta almazara almeja almena almenara almendra almendrada almendrera almendrilla
  almenilla almez almidonada almijara almilla almiranta almirez almizclada almizcleña almohada
  almohadilla almohadillada almohaza almona almoneda almora almorrana almorta almunia almáciga
  almádena alocada aloja alojada alondra alopecia alosa alosna aloya alpaca alpargata alpatana
  alpechinera alpina alpistela alquería alquez alquibla alquila alquilación alquimia alquimila
  alquitara alta altabaca altamisa altana altanería altarreina altea alterabilidad alteración
  altercación alteridad alternación alternada alternancia alternativa alteza altilocuencia
  altimetría altisonancia altitud altivez altura alubia alucinación aludida alumbrada alumbre
  alumbrera alumbrosa aluminosa alunada alunarada alusión alverja alverjana alza alzada alzadera
  alzadura alópata alúmina amabilidad amacigada amada amaestrada amala amalgamación amanezca
  amansadora amapola amarantácea amargada amargosa amarguera amargura amaricada amarilidácea
  amarilla amarillez amariposada amarra amarrada amarradura amarrida amasadera amasadura amayuela
  amazacotada amazona ambarina ambición ambientación ambigüedad ambivalencia ambliopía ambrosía
  ambuesta ambulancia ameba amelga amelocotonada amelonada amembrillada amenaza amenidad amenorrea
  amerengada americanada americanística amestizada ametalada amia amiba amida amiga amigabilidad
  amigdalectomía amigdalina amilamia amina aminoración amistad amnesia amoladera amoladura
  amonedación amonestación amoralidad amoratada amoriscada amorosa amortiguación amortización
  amostachada amotinada amovilidad ampliación amplificación amplitud ampolla ampolleta ampulosidad
  amputación amuchachada amujerada amulatada amusca amígdala anacarada anacardina anacardiácea
  anaconda anacora anacoreta anacreóntica anacronía anadina anaerobia anafalla anafilaxia anaiboa
  analfabeta analgesia analogía analítica anaquelería anaranjada anarquía anasarca anastasia anata
  anatomía anca ancada ancha ancharia ancheta anchoa anchova anchoveta anchura ancianidad ancla
  ancorada ancorca ancusa anda andada andadera andadura andalia andaluzada andamiada andana andanada
  andancia andanza andarica andarraya andesina andina andola andolina andorga andorina andriana
  andrina anea aneja anemia anestesia anexión anfesibena anfetamina anfibología anfisbena anfisibena
  anfión anfractuosidad angaripola angina angora angorra angostura anguarina anguila anguilla
  anguina angulosidad angustia angustiada angélica anhelación anhídrida aniaga anidación anilina
  anilla anillada animación animada animadversión animalada animalidad animalización animosidad
  aniquilación anisada anisotropía aniñada anión anodinia anomalía anomia anona anonadación anonimia
  anorexia anormalidad anorza anotación anqueta ansa ansia ansiedad anta antamilla anteada
  antecapilla antecámara antedicha antediluviana antedisquera anteguerra anteiglesia antelación
  antemeridiana antena anteojera antepasada anteporta anteportada anteposición antepuerta antera
  anterioridad antesala antia antiaérea anticiclónica anticipación anticipada anticontaminación
  anticorrosiva anticristiana anticuada antideportiva antidroga antiespasmódica antigualla
  antigüedad antillana antilogía antimateria antimoralidad antiniebla antinomia antinovela antipapa
  antipapilla antipara antiparasitaria antiparlamentaria antipartícula antipatía antipersona
  antipirina antipútrida antirreglamentaria antirreligiosa antirreumática antisepsia antisifilítica
  antistrofa antiséptica antitoxina antituberculosa antociana antocianina antoja antojada antojana
  antojera antología antonimia antonomasia antorcha antosta antropofagia antropología antroponimia
  antífona antípoda anualidad anudadura anuencia anulación anunciación anuria anáfora anélida
  anémona aorta aovada apa apacheta apacibilidad apagada apaisada apanalada apancora apantuflada
  apapagayada aparadura aparasolada aparatosidad aparcería aparecida aparejada aparición apariencia
  aparta apartada aparvadera apasionada apatía apañada apelación apelada apeladilla apendicectomía
  apepsia apergaminada aperlada apertura apetencia apezonada apicultura apilada apirexia apisonadora
  apizarrada apiñada aplanadera aplazada aplicabilidad aplicación aplicada aplomada apnea apocada
  apocinácea apoderada apologética apología apolítica apoplejía aporca aporcadura aporofobia
  aporreadura aportación aportadera aposición apostasía apostemación apostilla apostura apoyadura
  apoyatura apreciabilidad apreciación aprehensión aprensiva aprensión apresa apresuración apretada
  apretadera apretadura apretura apriesa aprobación aprobatoria apropiación aprovechada aproximación
  aproximada aptitud apuesta apuntada apuración apurada apuñalada apátrida apóstata aquiescencia
  aquilea aquillada ara arada aradura aralia arana arandela araucaria arauja araña arañuela
  arbalestrilla arbitrariedad arbolada arboladura arboleda arborescencia arboricultura arca arcada
  arcatura arcea archa archiduquesa arcilla arda ardilla areca arena arenación arenga arenilla
  arenisca areola arepa areta argamasa arganda argentada argolla argucia argumentación aria aridez
  aristada aristocracia aristoloquia aristoloquiácea armada armadera armadilla armadura armella
  armería armilla armonización armonía armónica arna aromaticidad arpa arpada arpella arpillera
  arpía arqueada arqueología arquería arqueta arquimesa arquitectura arquivolta arracacha arracimada
  arraigada arrancada arrancadera arrancadura arranquera arrasadura arrastrada arrastradera
  arrebolera arreglada arremangada arremetida arrendación arrepentida arretranca arria arribada
  arriesgada arrimada arrimadura arrinconada arritmia arroba arrocada arrodilladura arrogación
  arrogancia arrojada arropía arroyada arruga arrugación arruinada arrumbación arrunchada arráez
  artemisa artemisia artera arteria arteriola artería artesa artesanía artesilla artesonada
  articulación articulada artificiosa artificiosidad artillería artimaña artroscopia artroscopía
  arveja arvejana arzolla arácea arácnida asa asacristanada asada asadura asalariada asalmonada
  asamblea asambleísta asana asardinada asargada asarina asca ascalonia ascendencia ascensión asceta
  asclepiadácea ascosidad ascua ascética aseada asechanza aseguración asegurada asengladura asentada
  asepsia aserción aserrada aserradiza aserradura asesoría asestadura aseveración asexuada asfixia
  asibilación asiduidad asignación asignatura asilada asilla asilvestrada asimetría asimilación
  asimilada asimétrica asina asincronía asiria asistencia asistenta asistida asistolia asna asnilla
  asociación asociada asolación asomada asombrosa asonada asonancia aspa aspadera aspereza asperiega
  asperilla aspersión aspidistra aspillera aspiración aspirada aspirina asquerosidad asta astada
  astenia astilla astricción astringencia astrofísica astrología astrometría astronomía astronáutica
  astrosa astucia asunción asurcada atabardillada atabladera atadura atala atalaya atalvina atanasia
  ataraxia atarazana atarjea atascada ataxia atemperación atemporalidad atención atenorada atenta
  atenuación aterciopelada atestación atestadura atestiguación atigrada atildadura atipicidad atleta
  atlántica atmósfera atocha atolondrada atona atonalidad atontada atonía atorra atracción atrasada
  atravesada atresia atrevida atribución atribulación atrilera atrocidad atrofia atronadura
  atropellada atropina atruhanada aturbonada aturdida auca audacia audición audiencia audioguía
  auditoría auguración aula aulaga aumentada aura aureola auriga aurora aurícula auscultación
  ausencia austeridad autarquía autenticación autenticidad autentificación autoafirmación
  autobiografía autobiográfica autocitación autocompasión autoconciencia autoconfianza
  autoconsciencia autocontenida autocracia autocrítica autocuración autodefensa autodefinición
  autodenominada autodestrucción autodeterminación autodeterminada autodisciplina autoescuela
  autoevaluación autogestión autointoxicación autolimitación autoliquidación automatización
  automedicación automoción automática autonomía autoplastia autopropulsada autopropulsión
  autoprotección autopsia autoridad autorización autorizada autorregulación autoría autosuficiencia
  autosugestión autovía auténtica autómata avalancha avanzada avanzadilla avaricia avda avecilla
  avefría avellana avellaneda avemaría avena avenencia avenida aventada aventadura aventajada
  aventura aventurada avergonzada averiguación averrugada aversión avería avetada avetarda aviación
  aviaria avica avicultura avidez avienta avilantez avilanteza avioneta avisada avispa avispada
  avitelada avocación avoceta avolcanada avucasta avutarda axila axiomática aya ayuda ayudada
  azabachada azabara azada azadada azadilla azadonada azafata azafranada azagaya azalea azamboa
  azanca azarbeta azarja azarolla azcona azoemia azofra azolácea azotada azotaina azotea azotina
  azteca azua azucarada azucena azuela azufrera azulada azulgrana azumbre aérea añada añadida
  añadidura añafea añagaza añoranza aúpa baba babaza babera babieca babilla babilonia babirusa
  babosería babosilla babucha baca bacalada bacaladilla bacera baceta bacineta bacinica bacteria
  bacteriología bacía badana badea baderna badiana badila badina baga bagacera bagatela bahía baila
  baja bajada bajeza bajoca bajura bala balacera baladronada balalaica balandra balanza balarrasa
  balata balausta balaustra balaustrada balboa balconada balda baldadura baldosa balitadera ballena
  ballesta ballestera ballestilla ballueca balneoterapia balonvolea balsa balsadera balsamera
  balsamina balsaminácea baltra balística bamba bambalina bambarria bambolla banaba banalidad banana
  banasta banca bancada bancocracia banda bandada bandarria bandeja bandera banderilla banderola
  bandida bandola bandolera bandolina bandurria banqueta baqueta baquía baraca barahúnda baraja
  barajadura baraka baranda barandilla barata baratija baratura baraúnda barba barbacana barbacoa
  barbada barbaja barbaridad barbechera barbería barbeta barbilla barbillera barca barcarola barcaza
  barchilla barcia barcina barda bardaguera bardana bardanza bardiza bardomera baremación baria
  barichara barisfera baritina barión barjuleta barloa barnacla baronesa baronía barquilla
  barquinera barra barrabasada barraca barracuda barragana barranca barranquera barraquera barreda
  barreduela barredura barrena barrera barreta barretina barriada barrica barricada barriga
  barriguera barrila barrilla barroquización bartola bartolina barza basa basada basca bascosidad
  basculación basquilla basquiña basta bastarda bastardilla bastedad basterna basteza bastilla
  basura basílica bata batahola batalla batallola batallona bataola batata batayola batea batería
  baticabeza baticola batida batidera batihoja baturrada bauza baya bayeta bayoneta bayosa bayuca
  baza bazofia baída baña beatería beatificación beatilla beatitud bebedera bebida beca becacina
  becada becerra becerrada becqueriana bedelía befedad begonia behetría beldad belesa belez belga
  belicosidad beligerancia belladona bellaquería bellasombra belleza bellida bencina bendición
  benditera benedicta beneficencia beneficiación benevolencia bengala benignidad beodez berberidácea
  berenjena berlanga berlina bermudina berrera berza besana bestezuela bestia bestialidad besugada
  beta bibijagua biblia bibliofilia bibliografía biblioteca bicha bicicleta bicicleteada
  bicicletería bicoca biconvexa biela bielga bienandanza bienaventurada bienaventuranza
  bienintencionada bienmandada bienquerencia bienvenida bifurcación bifurcada biga bigamia bigarda
  bignoniácea bigornia bigotera bija biliosa bilirrubina billa billalda billarda bilocación bimba
  binación binadura binza biodegradación biodiversidad bioenergía bioestadística biografía
  biográfica biología biomasa biopsia bioquímica biorremedación biosfera biotecnología bipedación
  biplaza birla birlocha birlonga birra birreta birretina birria bisagra bisalta bisección
  bisexualidad bismutina bisutería bitácora biunívoca bixácea bizarría bizcochada bizcochera
  bizquera bla blanca blancura blanda blandicia blandura blanqueación blanqueadura blanquición
  blanquilla blasfemia blasonada blaugrana blefaroplastia blenda blenorragia blenorrea blindada
  bloca blonda blusa boa boardilla bobada bobera bobina bobinadora boca bocabarra bocabierta bocacha
  bocada bocamanga bocamina bocana bocanada bocata bocateja bocatijera bocaza bocera bocha bocina
  boda bodega bodoquera bofena bofetada bofia boga bohardilla bohemia boina boira bojiganga bola
  bolaga boldina boleta bolina bolisa bolladura bollería bolsa bolsada bolsera boludez bomba
  bombacha bombacácea bombarda bombilla bombona bonanza bondad bonga bonificación bonina bonitera
  boqueada boquifruncida boquihundida boquilla boquirrasgada boquisumida boquitorcida borda bordada
  bordadura bordura borgoña boricua borla borlilla borona borra borrachera borrachuela borrada
  borradura borraja borrasca borrega borrica borricada borrina borrosidad boruca bosta botada
  botadura botana botaratada botarga botasilla botavara botella botica botifarra botija botijuela
  botilla botina botonadura botánica bovedilla boya boyarda boyera boza boñiga bractéola bradicardia
  bradilalia bradipepsia braga bragadura bragueta bramadera bramona branca branquia braquiación
  braquicefalia brasa brava bravata braveza bravosidad bravuconada bravura braza brazada brea breca
  brecha brega bretaña breva brevedad briba bribonada brida briega brigada brigantina brillantez
  brillantina brinza briqueta brisa brisca briscada brisera británica brizna broca brocha brochada
  brochadura brocheta bromeliácea bronca bronceada bronceadura broncorragia broncorrea bronquedad
  bronquiectasia broqueta broza brujería brujilla bruneta brusca brusela brusquedad brutalidad
  bruteza bruñida bráctea brújula buba buda budión buena buenandanza buenaventura bufa bufanda
  bufarda bufonada buganvilia buglosa buharda buhardilla buhonería bujeda bujería bujiería bujía
  bula bulimia bulla bullabesa bullanga bullaranga burbuja burda burga burguesía burjaca burka burla
  burocracia burra burrada busca buscarla buscavida buscona butaca butifarra buzarda buzonera
  báscula bífida bóveda bóvida búsqueda cabalgadura cabalgata caballa caballada caballeriza
  caballerosidad caballería caballeta cabaña cabecilla cabellera cabeza cabezada cabezuela cabida
  cabila cabildada cabilla cabina cabra cabrada cabria cabrilla cabriola cabritilla cabronada
  cabruna cabuya cabuyería caca cacatúa cacera cacerola cacería caceta cacha cachada cachapa cachava
  cachaza cachemira cacheta cachetada cachetina cachimba cachipolla cachiporra cachondez cachorra
  cachua cachucha cachuela cachulera cacicatura cacimba cacofonía cacoquimia cactácea cada cadena
  cadencia cadeneta cadenilla cadera caduca caducidad caedura cafetería cafeína cagalera cagarria
  cagarropa cagatinta cahíta caja cajera cajería cajeta cajetilla cajiga cajilla cajonería cajuela
  cala calaba calabacilla calabaza calabazada calabazona calabazuela calabriada calada caladera
  caladura calafateadura calahorra calamidad calamina calandraca calandria calavera calaverada
  calaverna calca calcedonia calceta calcificación calcina calcinación calcomanía calcotipia calda
  caldaria caldera calderada calderería caldereta calderilla calefacción calendarización calentura
  calera calesa calesera caleta calibración calicata calichera calidad calidez califa calificación
  calificada calilla calina calipedia calistenia calitipia caliza calla callada calleja callejuela
  callosidad calorificación calorina caloría calotipia calumnia calva calvez calza calzada calzadura
  camada camarada camaradería camareta camarilla camaza camba cambija camelia camelina camella
  camelotada camelotina camilla caminata camioneta camisa camiseta camisola camomila camorra campa
  campana campanada campanela campanilla campaña campera campería campiña camucha camuesa camuza
  cana canalada canaladura canaleja canaleta canalización canalla canallada canana cananga canaria
  canasta canastilla cancela cancelación canceladora cancha canchera cancillería cancioncilla
  cancioneta candaliza candela candelaria candelera candeleta candelilla candencia candidación
  candidatura candidez candileja candilera caneca canela canelilla canelina cangreja canica canilla
  canina caninez canoa canonesa canonización canonjía cansada cansera canta cantada cantaleta
  cantarera cantarilla cantarrana cantata cantera cantería cantesa cantidad cantiga cantilena
  cantimplora cantina cantinela canturía cantárida canícula canónica canóniga caoba caobana caobilla
  capa capacha capacidad capacitación capacitancia capadura caparidácea caparra caparrapa caparrosa
  capciosidad capea capeja capela capellada capellanía capellina caperuza capeta capilaridad capilla
  capirotada capitalidad capitalización capitana capitaneja capitanía capitulación capona caponera
  cappa caprifoliácea captación captura capucha capuchina capulina capullina caquexia cara caraba
  carabela carabina carabinera carablanca caraca caracalla caracha caracola caracoleta
  caracterización caracterizada característica caradura caraja caralla caramba carambanada carambola
  caramida caramilla caranegra carantoña carapa caravana carba carbonera carbonilla carbonización
  carburación carburina carca carcacha carcajada carcasa carcelera carcunda carda cardada cardadura
  cardamina cardelina cardialgia cardona carena carenadura carencia caresa carestía careta carga
  cargada cargadera cargadilla cargancia caria cariacontecida cariada cariadura caricatura caricia
  caridad carifruncida carilla cariofilina cariofilácea carisea carla carlanca carleta carlina
  carlinga carmelina carnación carnada carnadura carnalidad carnavalada carnaza carnecilla carnerada
  carnicería carnificación carniola carniza carnosidad carnuza carola caromomia carpa carpanta
  carpeta carpintería carquesa carraca carraleja carranca carranza carrasca carraspada carraspera
  carraspina carrera carrerilla carreta carretela carretera carretería carretilla carretonada
  carricera carrilla carrillada carriola carriona carrocería carroza carroña carrucha carta cartela
  cartelería cartera carteta cartilla cartivana cartomancia cartonera cartoteca cartuchera cartuja
  cartulina cartusana carótida carúncula casaca casación casada casamata casanova casaquilla
  casatienda casca cascabela cascada cascadura cascalleja cascarela cascarilla cascarria caseación
  casera caserna casería caseta casia casilla casina casona caspa casquería casquilla casta castaña
  castañeta castañuela castellanización casticidad castidad castigación castilla castillería castina
  castora castorina castra castración castrada castradura casualidad casuca casucha casulla cata
  catadura catalanidad catalepsia catalina catalineta catalogación catalufa catanga catapulta
  catarata catatonia catedralidad catedrilla categorización categoría catenaria caterva catibía
  catilinaria catión catolicidad catoptromancia catoptroscopia catáfora caucha cauda caudada causa
  causación causalidad causticidad cautela cauterización cautividad cava cavadura caverna cavernidad
  cavernosidad cavidad cavilación cavilosidad cayada cayadilla cayena caza cazada cazalla cazcarria
  cazolada cazoleja cazoleta cazuela caída caña cañabrava cañada cañadilla cañafístula cañaheja
  cañavera cañería cañiza cañonera cea ceba cebada cebadera cebadilla cebadura cebellina cebolla
  cebollada cebollana cebolleta cebra ceca cecina ceda cedilla cedulación cefalalgia cefalea
  cefálica ceguedad ceguera ceiba ceja cejilla cejuela celada celda celdilla celebración celebrada
  celebridad celeminada celeridad celestina celia celidonia celinda cella cellisca celosa celosía
  celotipia celsitud celta celulosa cena cencerra cendolilla cendra cenefa cenestesia cenia
  cenicienta cenicilla ceniza censura centaura centaurea centena centenada centenaza centenilla
  centinela centinodia centiplicada centolla centrada centralidad centralización centrifugación
  centrífuga centuria centurión centígrada cepa cepeda cepillada cepilladura cequia cera cerasta
  cerbatana cerca cercanía cercenadura cerceta cerda cerebración cerebrina cereceda cerecilla
  ceremonia ceresina cereza cerilla cerna cernada cernedera cernidura ceromancia cerra cerrada
  cerradera cerradura cerraja cerrajería certeza certidumbre certificación certificada certitud
  cerulina cerusa cervecería cerveza cerámica cerífica cesación cesantía cesionaria cesión cesta
  cestería cesura cesárea cetaria cetona cetrería ceñida cha chabacanada chabacanería chabola
  chachalaca chacina chacinería chacona chaconada chacra chafarrinada chaira chala chalación
  chaladura chalaza chalina chalupa chamarasca chamarra chamba chamberguilla chambilla chamicera
  chamiza champaña chamuscada chamusquina chanca chancla chancleta chanda chanfa chanfaina changarra
  chanza chanzoneta chaola chapa chapada chapaleta chaparra chaparrada chapeada chapela chaperona
  chaperonada chapeta chapetonada chapisca chaqueta chaquetilla charada charanga charca charcutería
  charla charlatanería charnela charretera charrúa chatarra chatarrería chaveta chepa chequera
  chibcha chica chicana chicha chicharra chicharrera chicoria chida chifla chiflada chifladura
  chihuahua chilaba chilindrina chilla chimenea china chinata chincha chincheta chinchilla chinela
  chingada chiquilla chiquillada chirimoya chirimía chirinola chiripa chirivía chirla chirona
  chirraca chirrión chirumba chirumbela chirusa chiruza chiscarra chispa chistera chivata chivatada
  chivaza choca chocarrería chocha chochez chocolatera chocolatina chofeta chola cholla chopa
  choricera chorla chorra chorrada chorreadura chorrera chorretada chova choza chucha chuchería
  chueca chueta chufa chufeta chufleta chulada chulería chuleta chumacera chumbera chunga chupa
  chupada chupeta churretada churriana churumbela chuscada chuva cháchara chía chícora cianea
  cibelina cibera cicatería cicatrización cicla ciclotimia ciclovía ciclónica cicutina cidra ciencia
  cierta cierva cifra cifrada cigala cigarra cigarrera cigarrería cigofilácea cigüeña ciliada
  cilindrada cilla cilíndrica cimarra cimbra cimentación cimera cimitarra cimofana cinca cincada
  cinceladura cincha cinchada cinchadura cinchuela cincuenta cincuentena cineasta cinematografía
  cinemática cineraria cinoglosa cinta cintagorda cintura cinturilla cinésica cinética ciquiricata
  circona circulación circularidad circuncisa circuncisión circunferencia circunlocución
  circunnavegación circunscripción circunspección circunstancia circunstanciada circunvalación
  circunvolución ciruela cirugía cisoria cisquera cisterna cistácea cisura citación citara citarilla
  citrina ciudadanía ciudadela civeta civilidad civilización cizalla cizalladura cizaña ciénaga
  ciénega clandestinidad clara claraboya clareza claridad clarificación clarisa clarividencia
  clarión clasificación clasificada claudia claudicación claustra claustrofobia clausura clava
  clavada clavadura clavellina clavera clavija clavijera clavícula clemencia clementina clepsidra
  cleptomanía clerecía clericatura clerofobia clienta clientela climatización climatología cloaca
  clonación cloración clorofila clásica cláusula clínica coa coacción coacervación coactiva
  coacusada coadunación coagulación coalición coba cobaltina cobardía cobaya cobertera cobertura
  cobija cobijera cobra cobranza coca cocaína cocción coceadura cocedura cocha cochera cochina
  cochinada cochinera cochinilla cochiquera cochura cocina cocineta cocinilla coclearia coctelera
  coda codadura codicia codificación codillera codina coeducación coeficiencia coerción coexistencia
  cofa cofia cofinanciación cofradía cogedura cogeneración cogida cognación cognada cognición
  cogorza cogotera cogujada cogulla cogullada cohabitación coherencia cohesión cohetera cohibición
  coincidencia coja cojera cola colaboración colación colada coladera coladora coladura colaina
  colana colanilla colapez colcha colchadura colchoneta colección colectiva colectividad
  colectivización colega colegiación colegiada colegiala colegiata colegiatura colerina colesterina
  coleta coletilla colgada colgadura coligación coligadura colilarga colilla colimación colisión
  colla collareja colleja collera colmada colmena colmenilla colmillada colocación colocada
  colocasia colodión colodra colofonia colombina colonia colonización coloquíntida coloración
  colorada colorida columna columnata colza comadreja comandancia comarca comba combadura
  combatividad combinación combinada combinatoria combustibilidad combustión comedia comedida
  comelona comemierda comendadora comendatoria comerciabilidad comercialización comicidad comida
  comidilla comisaría comisionada comisión comisura comitiva comiza commelinácea comodidad
  compacidad compactación compactibilidad compaginación comparación comparada comparanza
  comparecencia comparsa compasiva compasión compaternidad compatibilidad compaña compañía
  compenetración compensación competencia competición competitividad compilación complacencia
  compleja complejidad complementación complementariedad completa completitud completud complexa
  complexidad complexión complicación complicada complicidad componenda comporta composición
  compostura compra compraventa comprensibilidad comprensión compresa compresibilidad compresión
  comprimida comprobación comprometida comprueba compuerta compuesta compulsión computación
  comulación comuna comunicabilidad comunicación comunicada comunidad comunión concatedralidad
  concatenación concausa concavidad concentración concepción concernencia concertación concertada
  concertina concesionaria concesión concha conchabanza conchuela conciencia concienciación
  conciliación concisión conclusa conclusión concomitancia concordación concordancia concordia
  concreada concreción concrescencia concubina concuerda conculcación concupiscencia concurrencia
  concurrida concuñada condada condecoración condena condenación condenada condensa condensabilidad
  condensación condescendencia condestablesa condicionada condición condigna condolencia condonación
  condrila conducción conducencia conducta conductiva conductividad conectividad coneja conejuna
  conexa conexión confabulación confección confederación confederada confederativa conferencia
  confesa confesada confesionalidad confesión confiabilidad confiada confianza confidencia
  confidencialidad configuración confina confirmación confiscación confitada confitería confitura
  conflagración conflictividad confluencia conformación conformidad confortación confraternidad
  confrontación confulgencia confusión conga congelación congelada congestión conglomeración congoja
  congratulación congratulatoria congregación congrua congruencia conicidad coniza conjetura
  conjugación conjugada conjunción conjunta conjuntiva conjuración conmemoración conmemorativa
  conmensurabilidad conmiseración conmoción conmutabilidad conmutación connivencia connotación
  conocida consabida consagración consanguinidad consciencia consectaria consecución consecuencia
  conseja consejería consentida conserjería conserva conservación consideración considerada consigna
  consignación consistencia consola consolación consolidación consolidada consonancia consonántica
  conspiración constancia constatación constelación consternación constitucionalidad constitución
  constricción construcción constructiva consubstancialidad consulesa consulta consultoría
  consumación consumada consumición consumida consunción consustancialidad contabilidad
  contabilización contada contaduría contagiosidad contaminación contemplación contemporaneidad
  contemporización contención contenida contenta contentadiza contera contesta contestación
  contextualizada contextura contienda contigüidad continencia contingencia continua continuación
  continuidad contorsión contra contrabalanza contrabarrera contrabolina contrabraza contracancha
  contracandela contracarta contracción contrachapada contracifra contracosta contractura
  contracultura contradanza contradicción contradictoria contradriza contraemboscada contraescarpa
  contraescritura contrafigura contraguardia contraguerrilla contraguía contrahechura contrahierba
  contrahilera contrahuella contraloría contramalla contramalladura contramarca contramarea
  contramesana contramuralla contraofensiva contrapartida contrapilastra contraportada
  contraposición contrapotenzada contraprestación contraprueba contrapuerta contraquilla
  contrariedad contrarreguera contrarrevolución contrarroda contrarronda contrarrotura
  contrarréplica contraseña contrata contratación contratapa contratela contratrinchera
  contravalación contravención contraventana contraventura contravidriera contribución contrición
  controversia controvertida contumacia contumelia contundencia contusa contusión conurbación
  convalecencia convección convecina convención conveniencia conventualidad convergencia
  conversación conversión convertibilidad convexa convexidad convicción convidada convivencia
  convocación convocatoria convolución convolvulácea convulsión conífera cooperacha cooperación
  cooperativa coordenada coordinación coordinada copa copaiba copela copelación coperacha copia
  copilla copiosidad copla coplona coproducción copropiedad coquetería coquilla coquina corajina
  coralina coraza corazonada corbata corbeta corchea corcheta corchetada corcova corcovada corda
  cordada cordelería cordera corderina cordería cordialidad cordillera cordula cordura corea coriza
  cornada cornadura cornalina cornamenta cornamusa corneja corneta cornetilla cornicabra cornisa
  cornudilla corola coroliflora corona coronación coronada coronaria coroneja coronela coronilla
  coroza corporación corporalidad corporeidad corpulencia corpórea corra corraliza correa corrección
  correcta corredura correduría corregencia corregibilidad correhuela correlación correlativa
  correncia correndilla correntosa correría correspondencia corresponsabilidad corrida corroncha
  corrosiva corrosión corrupción corrupia corrupta corruptela corruptibilidad cortada cortadura
  cortapisa cortedad cortesana cortesanía cortesía corteza cortijada cortina cortinada cortinilla
  cortisona coruña corva corvadura corvaza corveta corvina corvinera corza cosa coscoja cosecha
  cosedura cosetada cosidura cosilla cosmogonía cosmografía cosmología cosmovisión costa costalada
  costana costanera costanilla costezuela costilla costra costumbre costura costurera cotana cotanza
  cotarrera cotidianidad cotila cotilla cotización cotizada cotorra cotorrera covacha coxa coyunda
  coyuntura cozolmeca crasitud crasulácea cratera crea creación creativa creatividad credencia
  credibilidad credulidad creencia crehuela cremación cremallera crencha crepitación cresa crespilla
  crespina cresta crestada crestería creta cretona creída criada criadilla criandera crianza
  criatura criba cribada criminalidad cripta criptodivisa criptografía criptomoneda crismera
  crisocola crisopeya crisoprasa crispación crispatura cristalería cristalización cristalizada
  cristalografía cristiana cristiandad cristianización crisálida criticidad croata cromatina
  cromatografía cromodinámica cromosfera cromotipia cromática cronicidad cronología croqueta crucera
  crucería cruceta cruciata crucificada crucifixión cruda crudeza crueldad cruenta crujía cruzada
  crápula crátera cría crítica crónica cta cuaderna cuadra cuadrada cuadranura cuadratura cuadriga
  cuadrilla cuadropea cuadrícula cuajada cuajadura cualidad cualificación cualificada cualquiera
  cuantificación cuantificadora cuantización cuantía cuarenta cuarta cuartana cuartelada cuartera
  cuarterada cuarteta cuartilla cuaterna cuaternidad cuatropea cuba cubata cubertería cubertura
  cubeta cubierta cubilla cubitera cubrecadena cubrenuca cuca cucaracha cucarachera cucaña cuchara
  cucharada cuchareta cucharilla cucharrena cucheta cuchilla cuchillada cuchipanda cuchufleta
  cuculla cucurbitácea cueca cuelga cuenca cuenda cuenta cuera cuerda cueriza cuerna cuerva cuervera
  cuesta cuestión cueva cueza cuida cuitada cuja culada culata culebra culebrera culebrilla
  culebrina culinaria culminación culpa culpabilidad culpada culta cultivada cultura cultureta
  cumbia cumbiamba cumbre cumplida cumplimentación cuna cuneta cunicultura cuquera curación curada
  curativa curda cureña curia curiana curiosa curiosidad curruca cursada cursilada cursiva curtida
  curva curvada curvatura curvidad custodia cutrez cutánea cutícula cuya cuña cuñada cábala cáfila
  cálida cámara cámbrica cándida cánida cántara cántiga cánula cápsula cárcava cárcola cáscara
  cátedra cáustica cédula célula cérvida cítara cítola cólera cólica cómoda cóncava cónica cópula
  córdoba córnea cúbica cúpula daca dactiloscopia dada dadivosidad daga daguerrotipia daguilla dala
  dalia dalla damajuana damasina damisela danza dasocracia data datación dataría datilera dativa
  dañada debida debilidad debilitación debla decadencia decana decapitación decaída decena decencia
  decepción decidida decila decisión declamación declaración declarada declaratoria declinación
  declinatoria declividad decocción decodificación decoloración decoración decrepitud decuria
  decurión decusata decímela decínosla decísela dedalera dedicación dedicatoria deducción deductiva
  defecación defección defectibilidad defendida defensa defensoría deferencia deficiencia definición
  definitiva deflación deflagración deflexión defoliación deforestación deformación deformidad
  defraudación defunción degeneración degenerativa deglución degollación degolladura degradación
  degradada degustación degüella dehesa dehiscencia dehonra dehonrilla deidad deificación deja
  dejación dejada dejadez dela delación delectación delegación delegada delfina delga delgada
  delgadez deliberación deliberada delicada delicia delimitación delincuencia delineación delta
  demagogia demanda demandada demarcación demasiada demasía demencia democracia democratización
  demografía demolición demonización demonología demonomancia demora demorosa demosofía demostración
  demostrativa demudación denegación denegrida denodada denominación denominativa densa densidad
  dentada dentadura dentellada dentera denticina dentición denticulada dentina denuncia deodara
  deontología dependencia dependienta depilación deportación deportiva deportividad deposición
  depositaría depravación depravada deprecación depreciación depredación depresión deprimida
  depuración derecha derechura deriva derivación derivada dermalgia derogación derrabadura derramada
  derraspada derrengada derrengadura derretida derriba derribada derrotada desaborida desabrida
  desabrigada desaceleración desacertada desacomodada desacostumbrada desactivación desactualizada
  desafecta desaforada desafortunada desagradecida desaguisada desahogada desainadura desairada
  desalabanza desalada desaliñada desalmada desamasada desambiguación desamortización desamparada
  desangelada desanimada desapacibilidad desaparecida desaparición desapasionada desapercibida
  desapiadada desaplicada desaprensiva desaprensión desaprobación desarraigada desarrapada
  desarreglada desarrugadura desaseada desasistencia desastrada desastrosa desatadura desatención
  desatenta desatinada desautorización desavenencia desavenida desazonada desbandada desbaratada
  desbastadura desbastecida desborradora desbraguetada descabalgadura descafeinada descalabradura
  descalcez descalificación descalostrada descamación descansada descarada descarga descargadura
  descarnadura descarriladura descarrilladura descatalogación descaudalada descendencia
  descentralización descerrajadura descocada descocedura descodificación descoligada descolonización
  descolorida descomedida descompasada descomposición descompostura descompresión descompuesta
  descomulgada desconcentración desconcertación desconcertada desconcertadura desconchadura
  desconcordia desconectada desconferencia desconfiada desconfianza desconocida desconsideración
  desconsiderada descontenta descontentadiza descontinua desconveniencia desconvocatoria descortesía
  descortezadura descosedura descosida descreencia descripción descubierta descuidada descuitada
  descumbrada desdicha desdichada desdiera desecación deselladura desembarazada desembocadura
  desembojadera desemejanza desemparentada desempleada desempolvadura desempolvoradura
  desempulgadura desencajadura desencapotadura desencoladura desenfadada desenfrenada desengañada
  desenojosa desensortijada desenvoltura desequilibrada deserción deserrada desesperación
  desesperada desestabilización desestiba desfachatada desfachatez desfiguración desga desgajadura
  desgalichada desgarbada desgarbilada desgarrada desgarradura desgobernadura desgracia desgraciada
  desgranada desgranadilla desgravación deshambrida desharrapada deshecha desheredación desheredada
  desherradura deshidratación deshilada deshiladura deshincadura deshinchadura deshojadura
  deshollinadera deshonesta deshonestidad deshonrosa deshora desidia designación designada
  desigualdad desilusión desincrustación desinencia desinfección desinformación desintegración
  desinteresada desintoxicación desistencia desjarretadera desjuiciada deslavadura deslealtad
  desleidura deslenguada desligadura deslomadura deslucida deslustrosa desmadejada desmalazada
  desmalladura desmanotada desmayada desmazalada desmañada desmedida desmedrada desmembración
  desmesura desmesurada desmirlada desmirriada desmochadura desmolada desmontadura desmoralización
  desmotadera desnatadora desnudez desnutrición desobediencia desocasionada desocupación desocupada
  desolación desollada desolladura desordenada desorejada desorganización desorientación
  desornamentada desoxirribosa despabiladura despachada despaciosa despajadura despaldilladura
  despalmadura despampanadura desparchada desparramada despavesadura despavorida despeadura
  despechugadura despedida despegadura despejada despellejadura despensa desperdiciada despiadada
  despidida despistada despitorrada desplegadura desplumadura despoblación despopularización
  desportilladura desposada desposeída desprendida despreocupación despreocupada desprevención
  desprevenida desproporcionada desproporción despropositada desprotegida destacada destapadura
  destartalada destechadura destemplada destemplanza desterrada destetadera destilación destiladera
  destilería destinación destinada destiranizada destitución destitulada destorcedura destraleja
  destreza destrucción destructibilidad destructividad desunión desusada desvainadura desvairía
  desvalida desvalorización desvaía desventaja desventajosa desventura desventurada desvergonzada
  desvergüenza desviación desvinculación desyerba detallada detasa detección detención detenida
  determinabilidad determinación determinada determinativa detonación detracción deuda devanadera
  devastación devisa devoción devolución devolutiva dexiocardia dextrina dextrosa diabasa diabla
  diablesa diablura diaconisa diademada diafanidad diagramación dialtea dialéctica diamela diana
  diapositiva diaprea diapreada diarrea diastasa diastrofia diatermia diatomea diatriba dicacidad
  dicción dicha dicheya dicotomía dictadura dientimellada diestra dieta diez difamación diferencia
  diferenciación dificultad difidencia difluencia difracción difteria difunta difusión difusora
  digestibilidad digestión digitada digitalina digitalización digitígrada digna dignidad
  dignificación digresión dilación dilapidación dilatabilidad dilatación dilatada dilatoria
  dilección dilecta diligencia dilución diluviana dimensión dimisión dina dinamia dinamización
  dinarada dinasta dinastía dinerada dineralada dinámica diofántica dionea dionisia dioptra diosa
  diplomacia diplomatura dipodia diputación diputada direccionalidad dirección directa dirigencia
  dirigida disartria discapacidad discapacitada disciplina disciplinada discografía discolora
  disconformidad discontinuación discontinuidad disconveniencia discordancia discordia discoteca
  discrasia discreción discrepancia discreta discretización discriminación disculpa discusión
  disección diseminación disensión disentería disertación disestesia disfagia disformidad disfunción
  disgregación disgustada disidencia disimilación disimilitud disimulación disimulada disipación
  dislalia dislocación dislocadura dismenorrea disminución disminuida disnea disociación
  disolubilidad disolución disonancia disparada disparatada disparcialidad disparidad dispensa
  dispensación dispepsia dispersión displicencia disponibilidad disposición dispositiva dispuesta
  disquera disquetera disrupción distancia distensión distinción distinguida distinta distocia
  distorsión distracción distraída distribución distrofia disuasión disuria disyunción disyuntiva
  diuca diuturnidad diva divagación divergencia diversidad diversificación diversión divertida
  divinatoria divinidad divinización divisa divisibilidad división divisoria divulgación diáspora
  dobla doblada dobladura doblez doblilla doblonada doca docena docencia doceta docilidad docimasia
  docta doctrina documentación documentada dodecafonía doga dogaresa doladera doladura dolencia
  dolicocefalia dolomía dolora dolorida dolorosa domada domadura domesticación domesticidad
  domiciliación dominación dominancia domingada domínica dona donación donada doncella doncellez
  donosidad donosilla donostiarra donosura dopamina dorada doradilla doradura dormida dormivela
  dorna doselera dosificación dotación dotada dovela doxología doña draba dragea dragona dragontea
  dramaturgia driza droga drogadicción drogodependencia droguería drosera druida drupa drusa
  dualidad duba dubitación ducha ductilidad ductiva duda duela duermevela duerna dueña dula
  dulcamara dulcedumbre dulcera dulcería dulceza dulcinea dulzaina dulzamara dulzura dulía duna
  dupla duplada duplicación duplicatura duplicidad duquesa dura durabilidad duración duraznilla
  dureza durina dádiva dársena década démela désela díada dímela ebanistería ebriedad ebullición
  ecdótica echada echadera echadilla echadura echona eclampsia eclosión eclíptica ecografía ecolalia
  ecolocación ecología economía ecorregión ecosonda ecotada ectasia ectopia ecuación ecualización
  ecuanimidad edad edición edificación edilidad educación educada efectividad efervescencia eficacia
  eficiencia eflorescencia efusión efímera egineta egolatría egoísta ejecución ejecutiva ejecutoria
  ejemplaridad ejemplificación ejercida elaboración elaborada elasticidad elección electricidad
  electrificación electroacústica electrodinámica electroquímica electrostática electrotecnia
  electroterapia electrotipia elefancia elefanta elegancia elegibilidad elegía elementada elevación
  elevada eliminación eliminatoria ella elocución elocuencia elongación elucidación elucubración
  elástica emanación emancipación embairía embajada embaldosadura embarazada embarcación embargada
  embarnizadura embarradilla embarradura embazadura embaía embaída embebida embecadura embelga
  embestida embestidura embicadura embocadura embocinada embolada embolia emboquera emboscada
  emboscadura embotadura embrazadura embreada embreadura embriaguez embriogenia embriología
  embrochada embrolla embutición embutida embutidera emelga emergencia emigración eminencia emisión
  emoción emotividad empalizada empalmadura empalomadura empampirolada empanada empanadilla empapada
  empaquetadura emparedada emparejadura empastadura empatadera empatía empavesada empañadura
  empecatada empecinada empedernida empedrada empegadura empenachada empeña empeñada empicotadura
  empinada empinadura emplastadura emplea empleada emplomadura empolla empolladura emprenta empresa
  empuesta empulgadura empulguera empurpurada empuñadura emulación emulsión enagua enajenación
  enajenada enamorada enarmónica enastada enatieza encabestradura encadenada encadenadura encajadura
  encaladura encalladura encalmadura encaminadura encamonada encandilada encandiladera encantada
  encapacetada encapachadura encapada encapilladura encapotadura encarcelación encarcelada encargada
  encargadilla encarnación encarnada encarnadura encarriladera encartación encañada encañonada
  encefálica encella encencerrada encendaja encendida encepadura encerada encerrada encerradura
  encerrona encetadura enchapinada enciclopedia encimera encina enclavada enclavadura encobertada
  encochada encogida encoladura encolerizada encomiasta encomienda enconada enconadura encontrada
  encordadura encornada encornadura encorvada encorvadura encosadura encostradura encovadura
  encrespadura encriptada encrucijada encuadernación encía encíclica endeblez endechadera endeja
  endemia endemoniada endentada endereza enderezada endevotada endibia endina endivia endogamia
  endolinfa endoscopia endrina endulzadura enea enebrina enemiga enemistad energética energía
  enfaenada enfardeladura enfermedad enfermería enfermilla enflechada enfriadera enfundadura
  engalladura enganchada engargantadura engarzadura engastadura engañifa engestada englandada
  englantada engolillada engolletada engomada engomadura engorda engreída enguayabada enguedejada
  enguichada enhastiosa enhestadura enhorabuena enhoramala enjabonadura enjaguadura enjalbegadura
  enjambradera enjoyelada enjuagadura enjundia enjutez enladrilladura enlanada enlazadura
  enlechuguillada enlodadura enlutada enmascarada enmendadura enmienda enojada enojosa enormidad
  enotecnia enramada enredadera enrejadura enrevesada enrobrescida enrodelada enrollada enroscadura
  enrulada ensaimada ensalada ensaladera ensaladilla ensambladura ensancha ensartada ensañada
  ensenada enseña enseñada enseñanza ensilladura ensombrerada ensoñación entablada entabladura
  entada entalamadura entalla entalladura entalpía entapetada entelequia entelerida entena entendida
  entenga entera enterada enteralgia entereza entibación entidad entomología entonación entorchada
  entrada entraña entreancha entrebarrera entrecana entrecerca entrecinta entreclara entrecogedura
  entrecortadura entrecorteza entrefina entrega entregada entrelistada entremetida entremezcladura
  entreordinaria entrepalmadura entrepechuga entrepierna entreplanta entrepretada entrepunzadura
  entrerrenglonadura entresacadura entretalladura entretejedura entretela entretenida entreventana
  entreverada entrevuelta entriega entripada entrometida entronización entusiasta enumeración
  enunciación envejecida envenenada envergadura enviada enviajada envidia envirotada envión
  envoltura enyesadura enza enzamarrada enzootia epa epacta epactilla epidemia epidemicidad epifanía
  epigrafía epilepsia epiqueya epistemología epizootia epopeya epístola equidad equidiferencia
  equidistancia equidna equilibrada equipación equipolencia equiponderancia equisetínea equitación
  equivalencia equivocación equívoca era erala erección erectilidad ergonomía ergotina erguida
  erguiría erguía ericácea erina eriotecnia erisipela erizada erosión errada erradicación errata
  erubescencia erudición erupción ervilla ería erótica esa esca escabechina escabiosa escabrosidad
  escacada escafandra escala escalada escaldadura escalera escalerilla escaleta escalfeta escalinata
  escalla escalonia escamadura escamondadura escamonea escampilla escanda escandalera escandia
  escanilla escapada escapatoria escaqueada escara escarabaja escaramuza escarbadura escarcela
  escarchada escarcina escarda escardadera escardadura escarificada escarlata escarlatina escarola
  escarolada escarpa escarpada escarpadura escarpia escarramanada escartivana escasez escatofagia
  escayola escena escenografía escisión esclarea esclarecida esclava esclavina esclavitud
  esclavización esclerodermia esclerótica esclisiada esclusa escoa escoba escobeta escobilla
  escobina escocedura escocia escoda escofia escofieta escogida escolaridad escolarización
  escoliasta escolimada escollera escolopendra escolta escombrera escopecina escopeta escopetilla
  escopladura escopleadura escoria escoriación escorpena escorpera escorpina escorrentía escorzonera
  escotada escotadura escotera escotilla escripia escritilla escritura escrofularia escrofulariácea
  escrupulosa escrupulosidad escrófula escuadra escuadrilla escuadría escualidez escucha
  escuchimizada escudella escudería escudilla escuela escultura escuna escupetina escupida
  escupidera escupidura escupitina escureta escurra escurribanda escurrida escurrilidad escusa
  escusabaraja escusada escuálida escápula esecilla esencia esencialidad esfera esfericidad
  esforzada esfoyaza esférica esgrimidura eslinga eslora esmaltina esmerada esmeralda esmirriada
  esmola esmoladera espaciosa espaciosidad espadaña espadilla espalda espaldera espaldilla
  espalditendida espalera espalmadura esparceta esparciata esparcida esparraguina espartilla
  espasmódica espata espatulomancia especialidad especialización especificación especificidad
  espectacularidad espectrografía espectroscopia especulación especulativa espejuela espelta
  espelunca espera esperanza esperiega espermatorrea espernada esperriaca espesura espetera espibia
  espiga espigada espigadera espigadilla espiguilla espina espinaca espinadura espinapez espinela
  espinera espineta espingarda espingardada espinilla espinillera espiocha espira espiración
  espiritrompa espiritualidad espiritualización espirometría esplendidez espléndida espolada
  espoleadura espoleta espolonada esponja esponjadura esponjera esponjosidad espontaneidad espora
  esportilla esportonada esposa espuela espuenda espuerta espumadera espumilla espundia espátula
  espía espícula esquela esquifada esquila esquina esquinada esquinadura esquinela esquiraza
  esquirla esquivez esquizada esquizofrenia esta estabilidad estabilización estaca estacada
  estacadura estacha estacionalidad estación estada estadiza estadía estadística estafa estafeta
  estafilococia estafisagria estala estameña estampa estampación estampada estampida estampilla
  estampía estancación estancada estancia estandarización estangurria estanqueidad estanquidad
  estantería estantigua estarna estatua estatuaria estatura estearina estela estelaria estenocardia
  estenografía estenotipia estepa estepilla estera estercoladura estereotipa estereotipada
  estereotipia estereotomía esterilidad esterilización esterilla esterlina esteta estetoscopia
  esteva estevada estiba estibia estibina estilográfica estilística estimabilidad estimación
  estimativa estimulación estipticidad estiptiquez estipulación estira estirada estitiquez estivada
  estocada estocástica estofa estola estolidez estopa estopada estopilla estora estornija estracilla
  estrada estranguadera estrangulación estranguria estratega estrategia estratificación
  estratigrafía estratosfera estraza estrechez estrechura estregadera estregadura estrella
  estrellada estrelladera estrellera estrelluela estrenuidad estrepada estreptococia estreptomicina
  estreñida estriada estribación estribera estricnina estrictez estridencia estrofa estronciana
  estructura estructuración estrujadura estría estudiada estudiantina estudiosidad estufa estufilla
  estulticia estuosidad estupefacción estupidez esturión estática estética estípula estólida
  estúpida eta etamina etapa etcétera eternidad etimología etiología etiqueta etnia etnografía
  etnolingüística etnología etología eucaristía eufonía euforbiácea euforia eugenesia eupepsia
  euritmia eurodiputada eurozona euskera eusquera eutanasia evacuación evacuada evaluación
  evangelización evaporación evasiva evasión eventualidad evidencia evocación evolución evolutiva
  exacción exacerbación exacta exactitud exageración exagerada exaltación exaltada exasperación
  excandecencia excava excavación excedencia excelencia excelsitud excentricidad excepción
  excitabilidad excitación exclamación exclusiva exclusividad exclusión excomunión excoriación
  excrecencia excreción excrescencia excullada excursión excusa excusada execración exegeta
  exempleada exención exhalación exhausta exhibición exhortación exigencia existencia exoplaneta
  exorbitancia exornación exoticidad exotiquez expansibilidad expansión expectación expectativa
  expectoración expedición expedida experiencia experimentación experimentada experta expiación
  expiración explanación explanada explicación exploración explosión explotación exployada
  expoliación exportación exposición expresiva expresividad expresión exprimidera expropiación
  expulsión exquisitez extensa extensión extenuación exterioridad exteriorización extinción
  extirpación extorsión extra extracción extradición extranjería extraordinaria extrasensoria
  extravagancia extravasación extraversión extravertida extraviada extraña extrañeza extremada
  extremaunción extremidad extrovertida extrusión exuberancia exudación exótica eyaculación faba
  fabada fabla fabricación fabulación fabulosidad faca facción faceta facha fachada fachenda
  facilidad factibilidad factorización factoría factura facturación facultad facunda facundia faena
  faisana faja fajada fajadura fajeada fajilla fajina fajinada falacia falcada falda faldeta
  faldriquera falena falencia falibilidad falla falleba fallecida fallida falsa falsabilidad
  falsabraga falsarregla falsedad falseta falsificación falsilla falsía falta faltriquera faluca
  familia familiaridad faneca fanega fanegada fanfarria fanfarronada fanfarronería fanfarronesca
  fantasmagoría fantasía fantochada fara faramalla farandola faranga farda farfolla farfulla
  farmacia farmacología farmacopea farola farra farsa farsanta farándula fasciculada fascinación
  fastidiada fastuosidad fatalidad fatiga fatuidad fauna faurestina fausta fca fea fealdad fecha
  fechoría fecunda fecundación fecundidad federación federativa felicidad felicitación feligresía
  felonía felpa felpilla fementida femineidad feminela feminidad fenestra fenomenología feracidad
  feria fermata fermentación fermión ferocidad feromona ferrería ferretería ferreña ferroaleación
  fertilidad fertilización festa festividad festoneada fetidez fiabilidad fiada fiambrera fianza
  fibra fibrina ficción ficha fidelidad fiera fiereza fiesta figulina figura figuración figurada
  figuranta figurilla fija fijación fijada fijeza fila filacteria filaria filatelia filfa filia
  filiación filicínea filigrana filloa filmación filmina filmografía filmoteca filogenia filología
  filológica filosa filosofía filoxera filtración filástica fimbria fina finada finalidad
  finalización financiación finanza finca fineta fineza fingida finitud finta finura firmeza
  fiscalización fiscalía fisga fisiología fisionomía fisioterapia fisión fisonomía fisostigmina
  fisura fiyuela flaccidez flacidez flacura flagelada flagrancia flamenquilla flanqueada flaqueza
  flatulencia flecha flechera flechilla fleta flexibilidad flexiva flexión flojedad flojera
  floqueada flora floración florería florescencia floresta floricultura florida floridez floristería
  floritura flotabilidad flotación flotadura flotilla fluctuación fluencia fluida fluidez
  fluorescencia fluorina fluxión fláccida flácida fobia foca focha fogarada fogarata fogata
  fogonadura fogosidad foja follisca fonación fonda fondeada fonología fontana fontanela fontanería
  fonética forajida forestación forja forjadura formación formaleta formalidad formalización
  formativa formulación fornacina fornicación fornida fornitura forrada fortaleza fortificación
  fortuna forzada forzosa fosa fosadura fosca fosfatada fosforescencia fosforilación fotobiología
  fotocopia fotoelectricidad fotofobia fotografía fotolitografía fotoluminiscencia fotonovela
  fotosfera fototeca fototerapia fra fracción fractura fraga fragancia fragaria fragata fragilidad
  fragmentación fragosidad fragua frailada frambuesa francachela francesilla francisca
  francmasonería franela franja franqueza franquicia franquiciada frasca fraseología frasquera
  frasqueta fraterna fraternidad fraudulencia frazada frecuencia frecuentación fregada fregadura
  fregata freidora freidura freiría frenología fresa fresadora fresca frescura fresquera fresquilla
  freza frialdad fricación fricción friega friera frigidez frigoría friolera frisa frisadura fritada
  fritanga fritura friura frivolidad fronda frondosidad frontalera frontera frotación frotadura
  fructificación fructosa fructuosa frugalidad fruición fruncida fruslera fruslería frustración
  frutería fruticultura frutilla fría frígida fucsia fucsina fueraborda fuerza fuga fugacidad fuina
  fulla fullería fumarada fumaria fumigación fumosidad funcionalidad función funda fundación
  fundamentación fundición fundida funerala funeraria fungosidad furcia furgoneta furia furriera
  fusa fusada fuselada fusibilidad fusilería fusión fusta futesa futilidad futura fábrica fábula
  fárfara fécula félida fémina férula fétida fía física fónica fórmula fóvea fúlgida fúlica
  gabachada gabarda gabardina gabarra gabata gabela gacela gaceta gacetilla gacha gacheta gacilla
  gafedad gaguera gala galactosa galana galantería galanura galaxia galbana galea galeaza galega
  galena galera galerada galerna galería galla galladura gallarda gallardía gallareta gallegada
  gallera galleta gallina gallinaza gallineta gallinácea gallipava gallocresta gallofa gallundera
  galocha galopa galvanoplastia gamada gamarra gamba gamberrada gambeta gamboa gambuza gamella
  gamuza gana ganada ganadería ganancia gancha gandaya gandida gandinga ganeta ganga gangosidad
  gangrena gansa gansada garabatada garambaina garandumba garantía garatusa garbera garceta garcía
  gardenia garfa garfada garganta gargantilla garla garlocha garlopa garnacha garra garrafa
  garrancha garrapata garrida garroba garrobilla garrocha garrotera garrucha garrula garrulería
  garrulidad garulla garullada garza gasa gaseosa gasificación gasolina gasolinera gasometría
  gastada gastralgia gastronomía gata gatada gatera gatuna gatuña gauchada gavera gaveta gavia
  gavilla gavina gaya gayata gayola gayomba gayuba gaza gazapa gazapera gaznatada gazuza gelatina
  gemación gemela genciana genealogía generación generala generalidad generalización generativa
  generosidad genialidad gentecilla gentileza gentilidad gentualla gentuza genómica geoda geodesia
  geofísica geografía geología geometría geomorfología geopolítica geotermia geraniácea gerencia
  geriatría germanización germanofilia germanía germinación gesta gestación gesticulación gestión
  geómetra giba gibosidad giga giganta gigantea gigantez gilipollez gimnasia gimnasta gimnástica
  ginebra ginesta gira giralda giraldilla giratoria girola girándula gitanada gitanería glaciación
  gleba glicerina glicina glicinia globalización globalizada gloria glorieta glorificación glosa
  glosilla glosopeda glotonería glucemia glucina glucosa glutinosidad glándula gnomónica gnóstica
  gobernabilidad gobernación gobernanta gobernanza gobernatura gobierna gocha gola goleta golfa
  golilla golondrina golondrinera golosina golpeadura gomera gomina gomorresina gomosidad gonococia
  gonorrea gorda gordura gorgona gorguera gorja gorra gorrilla gorrina gorrinera gorriona gorrionera
  gotera goya grabación grabadura gracia graciada gracieta gracilidad graciosidad grada gradación
  gradecilla gradería gradilla graduación graduada grafía gragea graja gramaticalidad gramilla
  gramola gramática gramínea grana granada granadera granadilla grandeza grandilocuencia
  grandiosidad graneada granilla granillera granizada granja granjería granuja granujada granulada
  granularidad granulometría granza grapa grapadora grasa grasera graseza grasilla grata
  gratificación gratitud gratuidad gratulatoria grava gravedad gravera gravidez gravilla gravimetría
  gravitación greba greca greda gresca greña grieta grifa grillera gripa griseta gritadera gritería
  grosella grosería grosura gruesa grulla grullada grupa grupera gráfica grávida grúa gta gua guaca
  guacamaya guadaña guaira gualda gualdrapa guampa guanabanada guanera guanina guantada guantera
  guanábana guapeza guapura guaraca guaracha guaranga guarda guardabarrera guardabrisa guardada
  guardameta guardapuerta guardarraya guardarropa guardarropía guardería guardia guardilla guaricha
  guarida guarnición guarra guarrada guarrilla guarura guasa guasca guata guataca guatusa guayaba
  guayabera guayaca gubernatura gubia guedeja guerra guerrera guerrilla guiada guiadera guida guija
  guilla guillotina guinda guindada guindaleza guindilla guindola guirlanda guirnalda guisa guisada
  guitarra gula gura gurbia gurbionada gurbión gurullada gurupa gurupera gusanera gusarapa gustación
  gustadura gutagamba gutapercha gutífera guzla guzpatarra guáchara gálbula gárgara gárgola gélida
  gónada góndola güira haba habada habichuela habilidad habilitación habilitada habillada
  habitabilidad habitación habitud habla hablada habladuría hablilla haca hacanea hacedla hacela
  hacendada hacendera hachuela hacienda hacina hada hadada hala halacuerda halconada halconera halda
  haldada hallaca hallada hallulla halotecnia haloza hamaca hambrina hambruna hamburguesa
  hamburguesería hamez hampa hanega hanegada haplología haraganería harca harija harina
  harmonización harneadura harpa harpada harpillera harpía harria hartera hartura hastiosa hataca
  hatada hatería haya hayaca hazaleja hazana hazaña hazla hebdómada hebilla hebilleta hebra
  hebraísta hecha hechicería hechura hectiquez hectárea hedentina hediondez hegemonía helada
  heladera heladería heladura helena helera helgada helgadura helicona helioterapia hematoxilina
  hematuria hembra hembrilla hemeroteca hemina hemocianina hemofilia hemoglobina hemorragia
  hemorroísa hemostasia henchidura hendedura hendida hendidura hendija hepática heraclida herbera
  herbología herboristería heredad heredada herejía herencia heresiarca heria herida hermandad
  hermenéutica hermeticidad hermosura hernia herniada heroicidad heroida heroína herrada herradora
  herradura herramienta herrera herrería herronada herropea herrumbre hervencia heráldica hesitación
  hetaira hetera heterocerca heterodoxia heterogeneidad heteromancia heterosexualidad hetiquez hevea
  hez hibernación hibridación hicotea hidalguez hidalguía hidra hidratación hidria hidroavión
  hidrocefalia hidroelectricidad hidrofobia hidrogenación hidrognosia hidrografía hidrología
  hidromancia hidropesía hidroscopia hidrosfera hidrotecnia hidroterapia hiedra hiena hierarquía
  hierba hierbabuena hierbaluisa hierbería hieroscopia higa higadilla higrometría higroscopia
  higuana higuera higuereta higuerilla higueruela hijuela hila hilacha hilada hilandería hilanza
  hilaracha hilaridad hilatura hilaza hilera hincadura hincha hinchada hinchiera hiniestra
  hiperactividad hiperclorhidria hiperdulía hiperemia hiperinflación hipermetría hipersensibilidad
  hipertensión hipertermia hipertrofia hipoclorhidria hipocondría hipocresía hipoglucemia hipoteca
  hipotecnia hipotensión hipotenusa hipotermia hipoxia hipérbola hirundinaria hisca hisopadura
  hispanidad hispánica histamina histeria histología histona historia historiada historicidad
  historieta historificación historiografía histrionisa histrión histórica hogaza hoguera hoja
  hojalata hojaldrada hojarasca hojuela holanda holandeta holandilla holgada holganza holgazanería
  holgueta holgura holladura holleca holofonía holografía holoturia hombrada hombradía hombrera
  hombría homeopatía homeópata homilía homocerca homofobia homogeneidad homogeneización
  homogenización homologación homología homonimia homosexualidad homínida honda hondada hondonada
  hondura honesta honestidad hongarina honorabilidad honra honrada honradez honrilla honrosa hontana
  hopalanda hoploteca hora horca horcada horcadura horcajadura horchata horconada horconadura horda
  horizontalidad hormaza hormiga hormigonera hormilla hormona hornablenda hornachuela hornacina
  hornada hornaguera hornaza hornera hornija hornilla horqueta horquilla horribilidad horridez
  horrura hortaliza hortensia hortera horticultura hosanna hospa hospedería hospitalaria
  hospitalidad hospitalización hosquedad hostelería hostería hostia hostilidad hoya hoyada hoyanca
  hoyuela hozadura huaca huasca hucha huebra hueca huelga huella huera huerta huesa huesera huesuda
  huevera huida huifa huincha huira hulla humana humanidad humanización humarada humareda humaza
  humazga humedad humera humidificación humildad humillación humorada humorosidad humosidad
  hungarina hura hurera hurgamandera hurgonada hurona huronera hurra hurtagua husada husera hutía
  hágala háganla házmela háznosla héctica hética híbrida hípica hórrida húelanla húmeda iconoclasta
  iconografía ictericia ictericiada ida idea idealidad idealización identidad identificación
  ideología idiocia idiosincrasia idiotez idolatría idolopeya idoneidad idólatra iglesia ignavia
  ignición ignominia ignorancia iguala igualación igualada igualdad iguana iguaria ijada ilación
  ilegalidad ilegalización ilegitimidad ilesa iletrada ilicitud ilimitada iliteraria iliterata
  iluminación iluminada iluminaria ilusa ilusión ilustración ilustrada ilírica ilógica imada
  imaginación imaginaria imaginativa imaginería imanación imbecilidad imela imitación impaciencia
  impagada impala imparcialidad impasibilidad impavidez impecabilidad impedancia impedida
  impedimenta impenetrabilidad impenitencia impensa impensada imperatoria imperfección imperfecta
  imperforación impericia impermeabilidad impermutabilidad impersonalidad impertinencia
  imperturbabilidad impetra impetuosidad impiadosa impiedad implacabilidad implantación
  implementación implicación implicancia impopularidad importación importancia importunación
  importunidad imposibilidad imposibilitada imposición impositiva imposta impostura impotencia
  impracticabilidad imprecación imprecisa impregnación impremeditada imprenta impresa
  imprescriptibilidad impresionabilidad impresión imprimación imprimadera improbabilidad
  improcedencia improductiva impronta impropia impropiedad improvisación imprudencia impudencia
  impudicia impudicicia impuesta impugnación impulsividad impunidad impura impureza impuridad
  imputabilidad imputación imputada impávida impúdica inacabada inaccesibilidad inacción inacentuada
  inactiva inactivación inactividad inadaptabilidad inadaptada inadecuada inadvertencia inadvertida
  inalienabilidad inalterabilidad inalterada inamovilidad inanición inanidad inanimada inapetencia
  inaplicada inaprensiva inapropiada inaprovechada inarmónica inarticulada inartificiosa
  inasistencia inatenta inauguración inca incandescencia incapacidad incapacitada incasta
  incautación incendaja incentivación incertidumbre incidencia incierta incineración incircuncisa
  incisión incisura incitación incivilidad incivilizada inclemencia inclinación inclusa inclusión
  incoherencia incolumidad incombustibilidad incomodidad incomparada incomparecencia incompasiva
  incompatibilidad incompetencia incompleja incompleta incompletitud incompletud incomplexa
  incomposibilidad incomprehensibilidad incomprendida incomprensibilidad incomprensión
  incompresibilidad incomunicabilidad incomunicación inconclusa incondicionada inconexa inconfesa
  inconfidencia inconformidad incongrua incongruencia incongruidad inconmensurabilidad
  inconmutabilidad inconsciencia inconsecuencia inconsiderada inconsistencia inconstancia
  inconstitucionalidad incontaminada incontestabilidad incontinencia incontinua incontrolada
  inconveniencia incorporación incorporeidad incorpórea incorrección incorrecta incorregibilidad
  incorrupción incorrupta incorruptibilidad increada incredibilidad incredulidad increpación
  incruenta incrustación incubación incubadora inculpabilidad inculpada inculta incultura
  incumbencia incumplida incuria incuriosa incursión indagación indagatoria indebida indecencia
  indecisión indefectibilidad indefinida indeliberada indelicada indemnidad indemnización
  independencia inderogabilidad indeseada indestructibilidad indeterminación indeterminada indiada
  indicación indiferencia indiferenciada indigencia indigerida indigestión indigna indignación
  indignidad indiligencia indirecta indisciplinada indiscreción indiscreta indiscriminada
  indiscutida indisolubilidad indispensabilidad indisposición indispuesta indistinta individua
  individualidad indivisibilidad indocilidad indocta indocumentada indolencia indomabilidad indomada
  indomesticada indotada indubitada inducción inducia inductancia inductiva indulgencia indumentaria
  induración industria industrialización inedia ineducada inefabilidad ineficacia inelegancia
  inepcia ineptitud inequívoca inercia inerrancia inervación inescrupulosa inesperada inestabilidad
  inestimabilidad inestimada inexacta inexactitud inexhausta inexistencia inexorabilidad
  inexperiencia inexperta inexplicada inexplorada inexpresiva inextensa infacunda infalibilidad
  infamia infancia infantería infausta infección infecunda infecundidad infelicidad inferencia
  inferioridad infidelidad infidencia infiltración infiltrada infinidad infinitud inflación
  inflamación inflexibilidad inflexión inflorescencia influencia influenza información informalidad
  informativa informatización informidad informática infortunada infosura infracción infraestructura
  infrecuencia infructuosa infructuosidad infrutescencia infundada infusión inga ingeniería
  ingeniosidad ingenua ingenuidad ingesta ingestión ingrata ingratitud ingravidez ingrávida
  inhabilidad inhabilitación inhabitada inhalación inhibición inhospitalaria inhospitalidad
  inhumación inhumana inhumanidad iniciación iniciada iniciativa inigualada ininteligibilidad
  ininterrumpida iniquidad injerencia injerta injundia injuria injusta injusticia injustificada
  inmaculada inmadura inmadurez inmanencia inmaterialidad inmediación inmediata inmediatez inmensa
  inmensidad inmerecida inmeritoria inmersión inmigración inmigratoria inminencia inmobiliaria
  inmoderada inmodesta inmodestia inmolación inmoralidad inmortalidad inmortificada inmotivada
  inmovilidad inmundicia inmunidad inmunodeficiencia inmunoterapia inmutabilidad innata innecesaria
  innominada innovación innumerabilidad inobservancia inocencia inocentada inocuidad inofensiva
  inoficiosa inopia inopinada inoportuna inoportunidad inordenada inordinada inorgánica inquieta
  inquietud inquina inquisición insaciabilidad insalubridad insana insatisfacción insatisfactoria
  insatisfecha insaturada inscripción insegura inseguridad inseminación insensata insensatez
  insensibilidad inseparabilidad inserción insidia insignia insignificancia insinceridad insinuación
  insipidez insistencia insociabilidad insolación insolencia insolidaridad insolubilidad insolvencia
  insonora insonorización insospechada inspección inspectoría inspiración inspirada instalación
  instancia instantánea instauración instigación institucionalización institución instrucción
  instruida instrumentación instrumentalización insubordinación insubsistencia insubstancialidad
  insuficiencia insulina insulsez insumisa insurgencia insurrección insustancialidad insípida
  intangibilidad integración integridad intelección intelectiva intelectualidad inteligencia
  inteligibilidad intemperada intemperancia intempestiva intemporalidad intencionada intencionalidad
  intención intendencia intensa intensidad intensificación intensificadora intensión intentona
  interacción interactiva interarticulación intercalación intercaladura intercesión
  intercomunicación interconectada interconexión interdependencia interdicción interesada
  interferencia interinidad interioridad interjección intermedia intermediación intermisión
  intermitencia intermusculación interna internacionalidad internacionalización internación
  internilla interoperatividad interparlamentaria interplanetaria interpolación interposición
  interpretación interrelacionada interrelación interrogación interrogativa interrupción
  intersección interurbana intervención intervocálica intestada intimación intimidación intimidad
  intolerancia intoxicación intraducibilidad intranquila intranquilidad intransigencia
  intransitividad intransmutabilidad intrascendencia intratabilidad intrazabilidad intrepidez
  intriga intrincación intrincada introducción intromisión introspección introversión introvertida
  intrusión intrépida intuición intuitiva intumescencia inundación inurbana inurbanidad inusitada
  inutilidad inutilizada invalidación invalidez invariabilidad invasión invectiva invencibilidad
  invención inventiva inverosimilitud inversión invertebrada invertida investidura investigación
  inveterada inviabilidad invidencia inviolabilidad inviolada invisibilidad invitación invitada
  invocación involución involuntaria involuntariedad invulnerabilidad inválida inyección ionización
  ionosfera ira iracundia irascibilidad irisada irlanda ironía irracionabilidad irracionalidad
  irradiación irrealidad irreductibilidad irreflexiva irreflexión irregularidad irrelevancia
  irreligiosa irreligiosidad irremunerada irreprochabilidad irresolución irrespetuosa
  irrespetuosidad irresponsabilidad irreversibilidad irrevocabilidad irrigación irrisión
  irritabilidad irritación irrupción isa isba isla isleta islilla isotropía isquemia isóbara
  iteración iterativa itria itálica iza izquierda ión jaba jabalina jabaluna jabonadura jabonera
  jabonería jaca jacarandina jactancia jaculatoria jaiba jalapa jalda jaldada jaldeta jalea jaletina
  jalifa jamaica jamba jamerdana jamona jamuga jangada jangua japónica jaqueca jaquelada jaqueta
  jaquetilla jara jaracalla jarana jarandina jarcia jardinera jardinería jareta jaretera jarra
  jarretera jarropa jartera jasadura jaspeada jata jauja jaula jaulilla jauría javera jea jedrea
  jefa jefatura jera jerapellina jerarca jerarquización jerarquía jeremiada jerez jerga jerguilla
  jerigonza jeringa jeringuilla jerpa jeruga jervilla jeta jibia jicotea jifa jiferada jifia jiga
  jijona jilguera jimelga jimia jinestada jineta jinetada jipijapa jira jirafa jirapliega jirofina
  jironada jisca jocosidad jocundidad jofaina jora jornada joroba jorobada jorobadura jorobeta josa
  jostra jostrada jovialidad joya joyería joyosa juana juarda juba jubada jubilación jubilada
  judaica judaización judería judiada judicatura judía juera juerga juez jueza jugada jugadera
  jugala jugarreta juglara juglaresa jugosidad julia jumenta jumera juncada juncia junciana juncácea
  jungla junglada junquera junta juntera junterilla juntura jura jurada juradera juratoria jurguina
  juridicidad jurisdicción jurispericia jurisprudencia jusbarba justa justedad justeza justicia
  justificación justificada juventud juvia juzgada jábega jácara jícara kappa keniata kiliárea labia
  labiada labihendida labilidad laborera laboriosidad labra labrada labrandera labranza labrusca
  laca lacada lacena lacerada laceria lacha lacinia laciniada lactancia lacteada lactescencia
  lactosa lada ladeada ladera ladilla ladra ladronera ladronesca lagareta lagarta lagartada
  lagartera lagartezna lagartija lagosta laguna laida laja lambda lambrija lamedura lamentación
  lamia laminación laminada lamparilla lamprea lamprehuela lampreílla lampuga lampuguera lana lanada
  lanaria lanceolada lancera lanceta lancetada lancha lanchada lancilla lancurdia landrecilla
  landrilla langa langosta languidez lanilla lanosidad lantaca lanteja lantejuela lanterna lanza
  lanzada lanzadera lanzuela lapa lapilla larda larga largomira largueada largueza largura
  laringoscopia larra larva larvada lasaña lasca lascivia lasitud lastimada lastimadura lata latania
  latebra latencia latigadera latinidad latiniparla latitud latría laucha laudatoria launa laureola
  laurácea lava lavada lavadura lavanda lavandera lavandería lavativa lavija lavándula laxación
  laxidad laxitud lazada lealtad leberquisa lebrada lección lechaza lechera lechetrezna lechiga
  lechigada lechona lechuga lechugada lechuguilla lechuguina lechuza lectiva lectoría lectura lefa
  lega legación legadura legalidad legalización legaña legenda legibilidad legislación legislatura
  legitimación legitimidad legión legradura legua legumbre leguminosa leila leja lejanía lejía
  lemniscata lempira lena lenca lencería lendrera lenguadeta lenguarada lenguaza lengüeta lenidad
  lenteja lentejuela lentilla lentitud leona leonada leonera leonina leontina leopoldina lepra lera
  lercha lerda lesa lesbiana lesión lesna letanía letra letrada letrilla letrina leucemia
  leucocitaria leucopenia leucoplaquia leucorrea leva levadura levantada levedad levitación levosa
  lexiarca leyenda lezda lezna leída leña leónica liana liaza libación libela liberación liberalidad
  liberalización libertad libra librada libranza librea librería libreta libélula licencia
  licenciada licenciatura lichera licitación licitud licorera licorería licuación licuadora
  licuefacción lidia liebrecilla lientera lientería lienza lifara liga ligada ligadura ligamaza
  ligarza ligaterna ligereza ligeruela liguilla lija lijadora lijadura lila lilaila liliácea limada
  limadura limalla limaza limera limeta limitación limitada limonada limosidad limosna limpia
  limpiadera limpiadura limpidez limpieza limusina linaria linaza linda lindera lindeza lindura
  linealidad linealización linfa lingüística linotipia linterna linácea liorna liosa lipemanía
  lipotimia liquidación liquidez lira lirada liria lisboeta lisera lisiadura lisimaquia lisina
  lisonja listada listeada listeza lisura litera literalidad literaria literata literatura litina
  litispendencia litoclasa litocola litogenesia litosfera litotricia litrácea liturgia liviana
  liviandad lividez liza liña llaca llaga llamada llamadera llamarada llambria llana llanada llanca
  llaneza llanta llantera llantina llanura llareta llega llegada llena llenera llenura llera lleva
  llevada llevanza lloica lloradera llorera llorica llosa llovizna lloviznada llubina llueca lluvia
  loa loanda loba lobada lobera lobina lobreguez lobregura lobulada loca locación localidad
  localización locha loción locomoción locuacidad locución locuela locura logia logomaquia logopeda
  logopedia lograda logística loica loina lomada lomba lombarda lombardada lombriguera lomera lometa
  lona loncha lonchera londrina loneta longa longanimidad longaniza longevidad longitud longuera
  lonja lonjeta lontananza lopigia loquera lora lorcha lorenzana loriga lorigada lorza losa loseta
  losilla lotería loxodromia loza lozanía lubina lubricación lubricidad luca lucera lucerna lucha
  lucida lucidez lucidura lucilina luciérnaga lución luctuosa ludada ludificación ludria luenga
  lugartenencia luisa lujuria lumaquela lumbrada lumbrarada lumbraria lumbre lumbrera lumbrerada
  lumbrosa lumia luminancia luminaria luminiscencia luminosa luminosidad luminotecnia luna lunación
  lunecilla luneta lunilla lupa lupia lupicia lusa lustración lustrina lustrosa lutada lutria luvia
  luxación lámina lámpada lámpara lánguida lápida lía lígula límpida línea líquida lírica lívida
  lógica lúcida lúnula lútea macaca macagua macana macarronea maceración macerina maceta macha
  machaca machacadera machera macheta machiega machina machorra machucadura macia macicez macoca
  macona macrocefalia macromolécula macsura macuba macuca maculatura madamisela madeja madera
  maderada madrastra madraza madrecilla madreperla madreselva madrigada madriguera madrilla
  madrillera madrina madrona madrugada madrépora madura maduración madurez maesa maesilla maestra
  maestranza maestreescuela maestresala maestrescuela maestría mafia magarza magarzuela magdalena
  magenta magia magistrada magistralía magistratura magnanimidad magnesia magnetización magnetosfera
  magnetósfera magnificación magnificencia magnitud magnolia magra magrez magrura magulladura
  maharrana mahona maicera maitinada majada majadería majadura majagua majareta majencia majestad
  majestuosidad majeza majoleta majorca majuela mala malacia malaconsejada malacostumbrada
  malacuenda malafa malagana malagradecida malagueta malandanza malanga malaria malavenida
  malaventura malaventurada malaventuranza malavez malaya malcarada malcasada malconsiderada
  malcriada maldad maldición maleabilidad maledicencia maleficencia malentrada maleta malevolencia
  maleza malfadada malformación malgeniada malhablada malhadada malhumorada malicia malignidad
  malilla malina malintencionada malla mallorca malmandada malmaridada malmirada malnacida
  malnutrición malnutrida maloca maloja malparada malpensada malpigiácea malquerencia malsindad
  malsinería malsufrida malta maltosa maltrabaja malva malvada malvarrosa malvasía malversación
  malvácea mamacona mamadera mamancona mamandurria mamarrachada mambla mamella mamellada mamelonada
  mamera mamila mamola mampara mampostería mana manada manceba mancebía mancera mancerina mancha
  manchada mancomunada mancomunidad mancorna mancuerda manda mandada mandanga mandarria manderecha
  mandilandinga mandinga mandioca mandolina mandra mandria mandrágora manducatoria mandurria
  mandíbula manea manecilla manera maneta manezuela manfla manga mangana manganesa manganeta
  manganilla mangla mangonada mangosta manguardia manguera mangueta manguilla manicura manida
  manifactura manifestación manigua manigueta manija manila manilla maniobra manipulación
  manirrotura manivela manjorrada manlieva manojera manola manopla manotada manquedad manquera
  mansalva mansedumbre mansión manta mantaterilla manteca mantecada manteleta mantellina mantenedora
  mantenencia mantenida mantequera mantequilla mantequillera mantilla mantisa manualidad manucodiata
  manuela manuella manufactura manutención manutenencia manutisa manzana manzaneta manzanilla manía
  mapoteca maqueta maquetación maquila maquinación maquinaria maquinilla mara maraca maragatería
  maravedinada maravilla maraña marca marcación marcada marcha marchitez marcialidad marea mareada
  marejada mareta marga margarina marginación marginada marginalidad margosa marguera marica
  maricona mariconera mariguana marihuana marimandona marimanta marimarica marimba marimonda
  marimorena marina marinera marinerada marinería mariona marioneta mariposa marisabidilla mariscala
  marisquería marjoleta marmaja marmella marmellada marmosa marola marquesina marqueta marquetería
  marquilla marra marrana marranada marrida marrullería marsopa marsopla marta martellina martina
  martingala martiniega maruja marzadga marzoleta maría masa masada masageta masamuda mascada
  mascadura mascarada mascarilla masculinidad masera masificación masilla masonería masora masoreta
  masticación mastología masturbación masía mata matada matadura matagallina matancera matanza
  mataperrada matarrubia matemática materia materialidad materialización maternidad matidez matraca
  matracalada matriarca matricaria matriculación matriculada matrona matronaza matrícula matula
  maula maya mayonesa mayorala mayorana mayorazga mayordomía mayoría mayueta mayúscula maza
  mazamorra mazana mazaneta mazmodina mazmorra mazonada mazorca mazorquera mazurca maña mañana
  mañera mea meaja meajuela meauca meca mecanización mecanoterapia mecedura mecha mechera mecánica
  medalla media mediacaña mediación mediada medialuna mediana medianería medianidad medianía mediata
  mediateca medicación medicalización medicina medición medida medievalidad medina mediocridad
  meditación medra medrana medusa megafonía meguez mehala meitad mejilla mejora mejorana mejoría
  mela melada meladucha meladura melamina melancolía melanina melanuria melapia melaza melca
  melcocha melena melenera meliácea mella mellada melladura melliza melodreña melodía meloja
  melolonta melopea melopeya melosidad melosilla melsa melva membrada membrana membrecía membresía
  membrilla memela memez memnónida memorativa memoria memorización mena mención menda mendacidad
  mendicidad mendiguez menegilda menestra mengua menguada menina menonia menopausia menorragia
  menoscuenta menostasia mensa mensajería menstruación mensualidad mensura mensurabilidad mentalidad
  mentecatada mentecatez mentida mentira mentolada menudencia menuza merca mercadería mercadotecnia
  mercancía mercantilización mercería merendola merendona merengada meridiana merienda merindad
  meritocracia meritoria merla merleta merluza mermelada mesadura mesalina mesana mescolanza meseta
  mesilla mesmedad mesnada mesocefalia mesocracia mesticia mesura meta metafísica metalla
  metalografía metaloterapia metalurgia metedura meteorización meteorología meticulosidad metida
  metilación metodología metonimia metopa metoposcopia metra metralla metralleta metreta metrorragia
  metáfora mexica mezcalería mezcla mezcladura mezclilla mezcolanza mezquindad miaja mialgia mica
  micción micha michina micra microbiología microcefalia microcinta microcopia microelectrónica
  microficha micrografía micrográfica microinformática microonda microscopia microscopía microspora
  microsporofila miedica mielga mielina mielsa mientra miera mierda mierla mierra miga migaja
  migajada migración migratoria migraña milenta milgrana milicia militancia militarización milla
  millaca millarada millonada miloca milocha milonga milpa mimada mimbrera mimosa mimosácea mina
  minera mineralización mineralogía minerva minería minga miniada miniatura minicadena minifalda
  minina ministración miniteca minoridad minoría minucia minuciosidad minusvalía minusválida
  minutisa minúscula miodinia miopía mira mirada miranda mirilla mirla mirra mirrada mirtácea
  miruella mirza mirística misa miscelánea miseración miseria misericordia misión mismidad misoginia
  mistela mistificación mistión mitad mitigación mitocondria mitología mitra mixta mixtificación
  mixtión mixtura miza mnemotecnia moa mobiliaria mocarra mocedad mocha mocheta mochila moción moda
  modalidad modelación modelización moderación moderada modernidad modernización modesta modestia
  modicidad modificación modistilla modorra modorrilla modosidad modulación mofa mofadura mofeta
  mohada moharra mohatra moheda mohindad mohína mojada mojadura mojarra mojarrilla mojera mojiganga
  mojigatez mojina mojonera moldura moledura molestia moleta molienda molinada molinera molinería
  molla molleja mollera molleta mollina molondra molsa molécula momia momperada mona monada monarca
  monarquía monda mondadura mondonga moneda monería monición monitoria monitorización monja monodia
  monogamia monografía monomanía monomaquia monona monorquidia monoteísta monotipia monotonía
  monserga monstruosidad monta montada montadura montanera montaraza montaña montea monteleva
  montera monterilla montería montilla montonera montuosidad montura moqueta morada moradura moraga
  moraleja moralidad moralina moranza moratoria morbidez morbilidad morbosidad morca morceguila
  morcella morceña morcilla mordacidad mordaza mordedura mordida moreda morena morera morería morfa
  morfea morfina morfología morga morigerada morilla moringa morisqueta morocada morondanga morosa
  morosidad morquera morra morrada morralla morrena morrilla morrión morronga morsa morsana
  mortadela mortaja mortaldad mortalidad mortandad mortera morterada mortificación morusa morácea
  mosca moscada moscarda moscareta moscella moscona mosolina mosqueada mosquerola mosqueruela
  mosqueta mosquetería mosquitera mostacera mostacilla mostaza mostela mostelera mostrativa motacila
  motilidad motivación motocicleta motorización motorizada motosierra motricidad movedura movida
  movilidad movilización moxa moya moyana moza mozcorra moña muceta muchachada muchachez muchedumbre
  mucosa mucosidad muda mudanza mudez mueblería mueca muela muera muerta muesca muestra mufla muga
  muharra muisca mujada mujalata mujercilla mujerona mujerzuela mula mulada mulata muleta muletada
  muletilla mulilla multa multiculturalidad multiescala multimedia multiplicación multiplicidad
  multipropiedad multitud multípara mundanalidad mundicia municipalidad munición munificencia
  munitoria muralla murcielaguina murena murga muria murmuración murta murtilla murtina musa musca
  muscaria musculación musculatura muselina muserola musicalidad musicalización musicología
  musquerola mustela mustélida musácea mutabilidad mutación mutilación mutilada mutua mutualidad
  muñeca muñequilla mácula málaga máquina márraga máscara médula ménsula métrica mía mímica mística
  mórbida múltipla música naba nabina nabiza nabla nacarada nacela nacencia nacida nacionalidad
  nacionalización nadadera nadería nadilla nafta naftalina nagua nahua naipera naja nalca nalga
  nalgada nambira nana nanoindentación nanotecnología nansa napa napea naranja naranjada naranjilla
  naranjillada narcotina narigada nariguera narigueta nariguilla narizona narra narración narrativa
  narria nasa nasalidad nata natación natalidad natilla natividad natura naturaleza naturalidad
  naturalización naturopatía naturópata naumaquia navaja navajada navarca navecilla navegabilidad
  navegación naveta navidad nea nearca nebladura neblina nebulosa nebulosidad necedad necesaria
  necesidad necesitada necrofilia necrología necromancia necropsia necroscopia nectarina negación
  negada negativa negligencia negociación negra negrada negregura negreta negrilla negrillera
  negrura neguilla neja nemotecnia nenia neomenia neonatología neoplasia nequicia nereida nervadura
  nerviosidad nervosidad nervura nesciencia neumonía neuralgia neurastenia neuroanatomía
  neurociencia neurocirugía neuroglia neurología neurona neutralidad neutralización nevada nevadilla
  nevasca nevatilla nevera nevereta niara nicaragua nicociana nicotina nidada niebla nigola
  nigromancia nigua nimiedad ninfa ninfea ninfeácea ninguna ninja nipa niquelina nirvana nitidez
  nitración nitrada nitrobencina nitrocelulosa nitrogenada nitroglicerina nitrosidad nivelación niña
  niñera niñería niñez nobleza noca noceda nochebuena nocividad noción nocla noctiluca nocturnidad
  nodriza nogada nogalina noguera noguerada nogueruela nombrada nombradía nomenclatura nominación
  nominativa nominilla nona nonada noosfera noria normalidad normalización normativa nortada
  nosogenia nosología nostalgia notabilidad notación notariada notaría noticia notificación
  notoriedad novatada novedad novela novelería novena noventa novilla novillada noxa nubilidad
  nublada nubosidad nuca nudosidad nuececilla nuera nueva nulidad numeración numeradora numeraria
  numismática numularia nunciatura nutra nutria nutrición nutrida náusea náutica nébeda nécora nía
  níspola nítida nómada nómina obcecación obediencia obencadura obertura obesidad objeción
  objetividad oblación oblada oblata oblea oblicuidad obligación obligada obligatoriedad oblongada
  oboísta obra obrada obradura obrería obscenidad obscuridad obsecuencia obsequiosidad observación
  observancia obsesión obsidiana obsolescencia obstaculización obstetra obstetricia obstinación
  obstinada obstrucción obtención obturación obusera obvención oca ocarina ocasionada ocasión
  oceanografía ocelada ocena ochenta ociosidad oclocracia oclusión octavilla ocultación ocupación
  ocupada ocurrencia ocurrida oda odalisca odisea odontalgia odontología ofendida ofensa ofensiva
  oferta oficiala oficialidad oficina oficiosa oficiosidad ofimática ofrenda oftalmia oftalmología
  oftalmoscopia oftalmoscopía oftalmía ofuscación ojaladera ojaladura ojera ojeriza ojiva okupa ola
  olambrilla oleada oleaginosidad oleaza olela oleorresina oleosidad oleácea oligarca oligarquía
  olimpiada olimpíada oliva olivarda olivera olivicultura olla ollera olmeca olmeda olvidada
  olvidanza omagua ombligada omega omeya omisión ommiada omnipotencia omnipresencia omnisciencia
  onda ondina ondulación ondulada oniquina oniromancia onomatopeya onomástica ontología onza opa
  opacidad opalescencia opcionada opción operación operativa operatividad opereta opilación opinión
  oportuna oportunidad oposición opoterapia opresión oprimida optimización opulencia opuncia oquedad
  oqueruela ora oración oratoria orca ordalía ordenación ordenada ordenanza ordeña ordinaria
  ordinariez orea oreja orejera orejuela orfandad orfebrería organización organizada organogenia
  organza orgánica orgía orientación originalidad orilla orina oriundez orla orladura ornamentación
  ornitología orobanca orogenia orografía oroya orquesta orquestación orquestina orquidácea orquídea
  ortega ortiga ortodoncia ortodoxia ortodromia ortofonía ortografía ortopedia ortosa oruga orzaga
  osa osada osadía osamenta oscilación oscitancia oscuridad osera ostaga ostentación osteomalacia
  ostia ostra ostricultura otoba otomana otorrea otoscopia otrora ovación ovalada oveja ovulación
  oxiacanta oxidación oxigenación oxigenada ozona oída oíla paca pacana pacha pachamanca pachorra
  paciencia pacificación pacotilla padilla padrina paella paga pagada pagaya pagoda paila paisana
  paja pajarera pajarería pajarilla pajaza pajera pajilla pajuela pala palabreja palabrería palada
  paladión palamenta palanca palancada palancana palangana palanqueta palanquilla paleontología
  palera palería palestra paleta paletada paletería paletilla palia palidez palingenesia palinodia
  paliza palizada palmada palmadilla palmatoria palmeada palmenta palmera palmeta palmilla palmácea
  palomadura palomariega palomera palometa palomilla palomina palotada palpación palpadura
  palpitación pamela pampa pampanada pampanilla pampirolada pamplina pampringada pana panacea panada
  panadería panatela panca pancada pancarpia pancarta pancera panceta pancilla pancraciasta panda
  pandemia pandera panderada pandereta pandilla pandorga panela panera panetela panetería paniguada
  panilla panocha panoja panoplia panorámica pansa pansida panspermia pantalla pantera panteísta
  pantorra pantorrilla pantorrillera pantufla pantómetra panza panzada panícula papa papada papagaya
  papalina paparrasolla paparrucha papaverina papaverácea papaya papelería papeleta papelina papera
  papila papilionácea papilla papiroflexia papujada paquetería paquidermia parada paradina paradoja
  parafernalia parafina paraguaya paralela paralimpiada paralimpíada paralización parangona paranoia
  paranomasia paranza parapsicología parasitaria parata paraulata parca parcela parcelación
  parcialidad parda pardiez pardilla pardina parecencia parecida pareja parejura parella parentela
  paresa paresia parestesia parhelia parhilera paria parida paridad paridera parietaria parihuela
  parla parlamentaria parodia parola parolina paronimia paronomasia parquedad parra parrafada
  parranda parresia parrilla parrocha parroquia parsimonia parta partesana participación partición
  particularidad partida partidura partitura parturienta partícula parva parvada parvedad
  parvificencia parvulez parábola pasa pasada pasadera pasadura pasamanería pasantía pasarela pascua
  pascuilla paseata pasibilidad pasiflora pasiflorácea pasionaria pasioncilla pasionera pasiva
  pasividad pasión pasmada pasmarotada pasta pastaflora pastelería pastilla pastinaca pastosidad
  pastraña pastura pata pataca patada patagua pataleta pataletilla patasca patata pateadura patena
  patera paternidad pateta patiestevada patilla patochada patogenia patografía patología patraña
  patria patriada patriarca patrimonialidad patrocinada patulea pauliana paulilla paulinia paulonia
  pausa pausada pava pavada pavana pavesa pavesada pavesina pavimentación pavorida pavura pavía
  payasada pdta pea peana pebrada peca pecblenda pecera pechigonga pechina pechisacada pechuga
  pechuguera pecina peciolada pectina peculiaridad pecunia pedagogía pedaliácea pedantería pedanía
  pederasta pederastia pediatra pediatría pediculada pedidura pedofilia pedorreta pedrada pedrea
  pedrera pedrería pedrezuela pedrisca pedriza pedrojiménez pedunculada pega pegada pegadura
  pegajosidad pegata pegatina peina peinada peinadura peineta pejiguera pela pelada peladilla
  peladura pelagiana pelagra pelambrera pelandusca pelaza pelea peletería peliforra peligrosidad
  pella pellada pelleja pellejina pelleta pellica pelliza pelosa pelosilla pelotera pelotilla
  pelotudez pelta peluca pelucona peluquería pelusa pelusilla película pena penachera penada
  penadilla penalidad penalización penca pendanga pendencia pendoneta pendura peneca penetrabilidad
  penetración penicilina penisla penitencia penitenciaría pensionada pensión penumbra penuria
  península peonada peonza peonía peoría pepa pepitoria pepona pepsina peptona pequeñez pera
  peraleda perca percalina percepción perceptibilidad percha percusión perdicera perdición perdida
  perdigana perdigonada perdigonera perdurabilidad pereda peregrinación peregrinidad perendeca
  perennidad perentoriedad pereta pereza perezosa perfección perfecta perfectibilidad perfidia
  perfilada perfiladura perfoliada perfoliata perfolla perforación perforada perfumería pericia
  periferia perilla perinola perinquina periodicidad periodización periodoncia peripecia peritación
  perjudicada perla perlesía permanencia permeabilidad permisividad permisión permitividad
  permutabilidad perna pernada pernera pernezuela perogrullada perola peroración perorata perpejana
  perpendicularidad perpetración perpetua perpetuación perpetuidad perplejidad perra perrada perrera
  perrería perrona perruna persa persecución perseverancia persiana persicaria persistencia persona
  personada personalidad personalización personera personería personificación personilla perspectiva
  perspicacia perspicacidad perspicuidad persuasiva persuasión perta pertenencia pertinacia
  pertinencia perturbación perturbada perversidad perversión pervertida pervinca pervivencia pesa
  pesada pesadez pesadilla pesadumbre pesantez pesca pescadilla pescozada pesebrera peseta pesquera
  pesquería pesquisa pestaña pestilencia pesuña petaca petanca petenera petequia petera petición
  petra petraria petrera petroleoquímica petulancia petunia pezolada pezonera pezuña peña piadosa
  pianola piara piastra pica picada picadura picagallina picagrega picana picapica picaraza
  picaresca picazuroba pichanga pichoa pichona picola picoleta picosa picotada picuda picudilla
  piedad piedra pielga pierna pieza piezoelectricidad pigmentación pignoración pigricia pihuela pila
  pilapila pilastra pilatuna pileta pilonga piltra piltraca piltrafa pimienta pimientilla pimpinela
  pimpollada pina pinacoteca pinada pinaza pincarrasca pincelada pincerna pinchadura pindonga pineda
  pinna pinnada pinocha pinochera pinta pintada pintadera pintarroja pintura pinuca pinza piocha
  piogenia piojera piola piorneda piorrea pipa piperina pipería pipeta pipirijaina pipirrana piquera
  piqueta piquetilla piragua piratería pirausta piraña pirexia pirla piroelectricidad piromancia
  pirosfera pirotecnia piroxena piroxilina pirueta piruja pisa pisada pisadura piscicultura
  piscifactoría piscina pistola pistolera pistura pitada pitahaya pitanga pitanza pitera pitezna
  pitillera pitonisa pitora pitorra pitusa pizarra pizca pizpereta pizpireta pizza pizzería piña
  piñata piñuela placa placabilidad placenta placibilidad placidez plaga plagada plana planada
  plancha plancheta planchuela planeación planetaria planga planificación planificada planilla
  planta plantación plantaginácea plantaina plantilla plantígrada plaqueta plasmación plasta plastia
  plasticidad plata platalea platea plateada plateadura platería platija platilla platina
  platinotipia platirrinia platuja plausibilidad playa plaza plazoleta plazuela plañidera plebeyez
  pleca plegadera plegadura plegaria pleitesía plena plenipotencia plenitud plepa pletina pleura
  pleuresía pleurodinia plica plomada plombagina plumada plumaria plumbada plumbagina plumerilla
  plumilla pluralidad pluriempleada plusmarca plusvalía plutocracia pluviosidad plza plácida
  plántula plástica plática plétora pobeda población poblada pobretería pobreza pocha pocilga poción
  poda podada podadera podadura podagra podredumbre podredura podrida poesía poeta poetisa pola
  polaca polacada polacra polaina polaridad polarización polca polea polemarca polenta poliandria
  poliantea polichinela policopia policromía polidipsia polifagia polifarmacia polifonía poligamia
  poliginia poligonácea polilla polimatía polimerasa polimerización polinización polisarcia
  polisemia politiquería poliuria polla pollada pollancona pollera pollez pollina polución polvareda
  polvera polémica polígala política pomada pomarada pomarrosa pompa pomposidad ponchada ponchera
  ponderación ponderada ponderosidad ponencia ponientada pontana pontezuela ponzoña popa popelina
  popularidad popularización poquedad porcelana porción porfiada porfía pornografía porosidad
  porquera porqueriza porquería porqueta porquezuela porra porrada porreta porretada porrilla
  porrina porta portabandera portacaja portacarabina portación portada portadera portadilla
  portalada portalámpara portamira portañuela portería portezuela portilla portillera portuguesada
  posa posada posaverga posca posdata posesión poseída posfecha posguerra posibilidad posición
  positiva positividad positura posmodernidad pospierna posproducción posta postdata posteridad
  posterioridad posteta postilla postproducción postración postrera postulación postulanta postura
  potabilidad potajera potajería potala potasa potencia potenciación potencialidad potenza potenzada
  poterna potestad potra potrada potranca potrera potrilla povisa poya poyata poza poética
  practicanta pradera pradería pragmática praticultura pravedad praviana prebenda precaria
  precariedad precaución precedencia preceptiva precesión preciada preciosa preciosidad
  precipitación precipitada precisa precisada precisión preclara precocidad precolombina
  precondición precuela precámbrica predela predestinación predeterminación predicación predicadera
  predicción predictibilidad predilección predilecta predisposición predominancia preeminencia
  preestablecida preexistencia prefabricada prefación prefectura preferencia prefija preguerra
  pregunta prehispánica prehistoria prehistórica prelacía prelada prelatura premeditación premia
  premidera premiosidad premisa premonición premonitoria premoriencia premuerta premura prenda
  prendedura prendida prensa prensadura prensión preocupación preparación preparada preponderancia
  preposición prepositiva prepositura prepotencia preproducción prerrogativa prerromana
  prerromanilla presa presbicia presciencia prescripción presea preselección presencia presentación
  presentada preservación presidencia presidenta presilla presión presta prestación prestadiza
  prestamera prestancia presteza presumida presunción presuntuosa presuntuosidad presura
  pretemporada pretendencia pretendida pretendienta pretensa pretensión pretina pretinilla
  pretiriera pretura prevalencia prevaricación prevención prevenida previsibilidad previsión
  previsualización prez preñada preñez priesa primacía primada primavera primeridad primicia
  primilla primitiva primogenitura primulácea princesa principalidad principalía principela
  principianta pringamoza priora prioridad priorización prisa prisión privacidad privación privada
  privanza privatización privilegiada prión proa probabilidad probación probada probadura probanza
  probatoria probatura probeta probidad problemática probática procacidad procedencia procelosa
  procesada procesionaria procesión proclamación proclividad procreación procura prodigalidad
  prodigiosidad producción productiva productividad proeza profanación profanidad profecía
  profesionalidad profesionalización profesión profeta profetisa profunda profundidad profundización
  profusión progenitura progesterona programación programática progresión prohibición proliferación
  prolija prolijidad prolonga prolongación prolongada promesa prometida prominencia promiscuidad
  promisión promoción promulgación pronación pronteza prontitud pronuncia pronunciación propagación
  propaganda propartida propensión propia propiciación propiedad propienda propina propinación
  propincuidad proporcionada proporcionalidad proporción proposición propriedad propuesta propulsa
  propulsión prora prorrata prorrogativa prosa prosapia proscripción prosecución prosodia
  prosopografía prosopopeya prospección prospectiva prosperidad prosternación prostitución prosódica
  protección protegida protervia protervidad protesta proteína protohistoria protuberancia protónica
  provena proveniencia providencia provincia provisión provisora provisoria provocación proxeneta
  proximidad proyección proyectura prudencia prueba pruna prunela práctica prédica prímula prórroga
  próstata próvida psicodelia psicofisiología psicología psicopatología psicopatía psicopedagogía
  psicotecnia psicoterapia psicópata psiquiatra psiquiatría pta pubertad pubescencia publicación
  publicidad puchada puchera pucia pudibundez pudicia pudicicia pudinga pudrición puebla puentecilla
  puerca puericia puericultura puerilidad puerta puertaventana puertorriqueñidad puesta puga pugna
  pugnacidad puja pujanza pulchinela pulcritud pulga pulgada pulgarada pulguera pulida pulla
  pulmonaria pulmonía pulpa pulpería pulpeta pulsación pulsatila pulsera puna punción punibilidad
  punta puntada puntera punterola puntería puntilla puntuación puntualidad puntura punzada punzadura
  pupa pupila pura purana pureza purga puridad purificación purpurina purpúrea purrela purriela
  purulencia pusilanimidad putada putrefacción putridez puya puzolana puñada puñalada pza página
  pálida pámpana pátera pátina péndola pérdida pérfida pértica pértiga pía pícea píldora pínula
  póliza pólvora pómez púa pública púdica púrpura pústula pútrida quebrada quebradura quebrantada
  quebrantadura quebraza quechua queda queja quejica quejigueta quejura quemada quemadura quemarropa
  quena quenopodiácea quera queratina querella querencia queresa querida quesada quesadilla quesera
  quesería quia quiaca quichua quiebra quiebrahacha quieta quietud quijada quijotada quijotería
  quila quilatera quilla quimera quimioterapia quimosina quina quinada quinaquina quinasa quincalla
  quincallería quincena quincineta quincuagena quiniela quinina quinquenervia quinquina quinta
  quintana quintilla quinua quiragra quirigalla quiromancia quiroteca quisca quisicosa quisquilla
  quisquillosidad quitada quitanza quitina química raba rabada rabadilla rabaniza rabera rabia
  rabiacana rabieta rabisalsera rabiza rabión raboseadura rabotada racamenta racha racionabilidad
  racionalidad racionalización ración rada radiación radiactividad radiada radiata radicación
  radicalización radiestesia radioactividad radiocomunicación radiodifusión radioelectricidad
  radioemisora radioescucha radiofrecuencia radiología radionovela radioscopia radiotecnia
  radiotelefonía radiotelegrafía radioterapia radiotoxicidad radiumterapia raedura rafa rafalla
  rafania rafia ragua rahez raicilla raja rajada rajadura rajatabla rajeta rajuela ralentización
  raleza rallada ralladura rambla rameada ramera ramificación ramilla ramina ramiza rampa ramuja
  ramulla rana ranchera ranchería rancidez ranciedad randa ranilla ranina ranunculácea ranura
  ranurada rapa rapacidad rapada rapadura rapaza rapazada rapidez rapiega rapiña raposa raposera
  rapsoda rapsodia raqueta raquialgia raquianestesia rara rarefacción rareza raridad rasa rasadura
  rascadura rasera rasgada rasgadura rasilla raspa raspadura raspilla rasqueta rastra rastrera
  rastrilla rastrillada rastrojera rata ratania ratería ratificación ratonera rauda ravenala raya
  rayada rayuela raza razonada raída raña rea reabsorción reaccionaria reacción reactiva
  reactivación realeza realidad realimentación realización reanimación reanudación reaparición
  reapertura reata reatadura rebaba rebaja rebanada rebatiña rebeca rebeldía rebelión rebollidura
  rebosadura rebotadera rebotadura rebotica rebotiga rebujina rebusca rebuscada recalcadura
  recancamusa recancanilla recapitulación recarga recaudación recaída recela recelosa recentadura
  recepción recepta receptividad recesión receta rechifla reciedumbre reciprocidad recitación
  reciura recizalla reclamación reclusión recocina recogida recolección recombinación recomendación
  recomendada recomendatoria recompensa reconcentración reconciliación reconditez reconocida
  reconstitución reconstrucción reconstructiva recontenta reconvención recopilación recopilada
  recordación recorrida recortadura recreación recreativa recriminación recrucetada recrudescencia
  recría recta rectificación rectitud recua recuarta recuperación recurrencia recursividad recámara
  redacción redada redaya redecilla redención redendija redicha redición redistribución redobladura
  redolada redomada redonda redondeada redondez redondilla redova reducción reducida redundancia
  reedición reelección reencarnación reestructuración refacción refección referencia refez refina
  refinación refinada refinadera refinadura refinería refleja reflexiva reflexión reforestación
  reformada reformativa reforzada refracción refrangibilidad refregadura refrendata refrescadura
  refrigeración refringencia refugiada refulgencia refundación refundición refutación regadera
  regadura regaifa regala regalada regalicia regalía regata regatera regañada regañina regencia
  regeneración regenta regimentación regionalización registrada registraduría región regla reglada
  reglamentación reglamentaria regleta regocijada regona regresión reguera regulación regulada
  regularidad regularización rehabilitación rehala rehendija rehilandera rehinchiera rehíncha
  reimpresión reina reincidencia reincorporación reineta reinserción reinsertada reintegración
  reinterpretación reinvención reiteración reiterada reiterativa reivindicación reja rejada rejera
  rejilla rejuela relación relajación relajada relativa relatividad relevancia religiosa
  religiosidad religión relinda relinga reliquia rellena relojera relojería reluctancia relumbrosa
  remadura remangada rematada remediación remedición remembranza rememoranza rememorativa remesa
  remilgada reminiscencia remisión remisoria remoción remodelación remolacha remonta remontadora
  remuneración rencilla rendición rendida rendija renegrida renglera renglonadura renguera
  renitencia renombrada renovación renquera renta rentabilidad rentilla rentosa renuencia renuncia
  reoca reorganización reorientación reparación reparada repartición repasadera repasata
  repatriación repelada repeladura repelosa repercusión repetibilidad repetición repetitividad
  repisa replantación replicación repoblación repodrida reposición repostería reprensión represa
  represalia representación representanta representatividad represión reprimenda reprobación
  reprobatoria reproducción reproductiva reprueba repuesta repugnancia repulsa repulsión reputación
  reputada república requemada requisición resabiada resaca resalada resaladilla resbaladera
  resbaladura resbalera rescaza rescisión rescoldera reseca resección resequida reserva reservación
  reservada reseña resfriadura residencia resigna resignación resiliencia resina resistencia
  resistividad resolana resolución resolutiva resonancia respetabilidad respetuosa respiración
  responsabilidad responsiva respuesta resquebradura resquebrajadura resta restauración restinga
  restitución restregadura restricción restringa restructuración resuelta resulta resultancia
  resurrección retaguardia retahíla retajadura retamilla retardada retención retenencia retenida
  reticencia retina retinta retintilla retiración retirada retorcedura retorsión retorta retozadura
  retracción retractación retractilidad retranca retransmisión retrasada retraída retreta
  retribución retroacción retroactividad retroalimentación retrocarga retroguardia retroventa
  retrógrada retuerta retícula retórica reumática reunificación reunión reutilización revacunación
  revaloración revancha revecera revejida revelación revendedera reventa reventada reverberación
  reverencia reversa reversibilidad reversión revisión revitalización revocabilidad revocación
  revocadura revolución revuelta revulsión reyerta rezura reñida ria riada ribacera ribera ribeteada
  ribosa rica ricahembra ricahombría ricia ricura ridiculez rielera rienda riera riestra rifa
  rifadura rifarrafa rigidez riguridad rigurosidad rimbombancia rinconada rinconera ringla ringlera
  rinoplastia rinoscopia rioja riolada riqueza risa risada risibilidad risotada ristra ritualidad
  rivalidad rivera riza rizada riña riñonada riñonera robada robadera robaliza robinia robladura
  robleda robra robótica roca rocada rocalla rocambola rochela rociada rociadera rociadura roda
  rodachina rodada rodadura rodaja rodancha rodaplancha rodea rodela rodera rodilla rodreja roedura
  roela rogada rogativa rojez rojura roldana rolla rollona romana romanilla romanina romanización
  romaza romería rompedera rompedura ronca roncha ronda rondalla rondana ronquedad ronquera ronquez
  ronza ronzuella ropa ropería ropeta ropilla roqueda roqueta rosa rosada rosadelfa rosaleda
  rosalera rosca roseta rosilla rosquilla rostrada rostrata rostritorcida rosácea rotación rotonda
  rotulata rotunda rotundidad rotura roya royega roza rozadera rozadura roída roña rubeta rubia
  rubicela rubicundez rubiera rubilla rubiácea rubión ruciadera ruda rudeza rueca rueda rufeta
  rufianería rufianesca rugosidad ruina ruindad ruinera ruleta rumbantela rumia rumiadura rumpiata
  runa rupia rupicabra rupicapra ruptura ruqueta rusia rusticidad rutina rutácea rábida rábula
  ráfaga ránula rápida rémora réplica ría rígida rótula rúa rúbrica sabalera sabana sabandija
  sabandijuela sabanilla sabatina sabaya sabela sabida sabidilla sabiduría sabihondez sabinilla
  sabiondez saboga sabonera saboneta saborea saburra saca sacabala sacada sacadera sacadilla
  sacadura sacarina sacarosa sacatinta sacerdotisa sachadura sachaguasca saciedad sacra sacramentada
  sacristana sacristía sacuara sacudida sacudidura saeta saetilla safena saga sagacidad sagitaria
  sagrada sahumadura sahína sajada sajadura sajumaya sala salacidad salada saladilla saladura
  salamanca salamandra salamandria salamanqueja salamunda salangana salbanda salceda salchicha
  saldorija salera salesa saleta salga salgada salgadera salguera salicaria salicina salida salina
  salinidad salipirina salitrada salitrera salitrería saliva salivación salivadera salivera
  salladura salmera salmonada salmonera salmuera salobridad salpa salpicadura salpuga salsa
  salsedumbre salsera salsereta salserilla salseruela saltada saltadura saltaembarca saltambarca
  saltana saltarilla saltarregla salteadora salubridad salumbre salutación salva salvachia salvación
  salvadera salvaguardia salvajada salvajez salvatiqueza salvedad salvia salvilla salvilora samanta
  samarilla samaruguera sambuca sambumbia samotana sampa samuga sana sanación sanamunda sananica
  sanantona sanchecia sanchina sanción sancta sandalia sandez sandunga sandwichera sandáraca sandía
  sanfrancia sangonera sangradera sangradura sangraza sangriza sangría sanguaza sanguijuela sanguina
  sanguinaria sanguinolencia sanguisorba sanguisuela sanguja sanidad sanidina sanjuanada
  sanmiguelada sansa santa santateresa santera santería santidad santificación santiguadera
  santimonia santonina sapa sapiencia sapina sapindácea saponaria saponificación sapotácea saquilada
  sarapia sarasa saraviada sarcia sarcocola sardana sardina sardineta sardonia sarga sargada
  sargadilla sargantana sargantesa sargenta sargentona sarilla sarmentera sarna sarrapia sarria
  sarrieta sarta sartenada sarteneja sarza sastrería satandera satirión satisfacción satisfactoria
  satisfecha saturación saturada sauceda saucera sauna sausería savia saxifragia saxifragácea
  saxífraga saya sayuela sayuguina sazonada saña sebiya seborrea seca secansa secatura sección
  secesión secoya secreción secreta secretaria secretaría secta sectaria secua secuela secuencia
  secuenciación secularización secuoya secura sedadera sedera sedición sedimentación seducción sega
  segada segadera segmentación segmentada segregación segueta seguida seguidilla segunda segundilla
  segundogenitura segura seguridad selección selectividad selladura selva selvicultura semana
  semanilla semblanza sembrada sembradera sembradura semeja semejanza semencera sementera
  semicadencia semicilíndrica semicirculación semicircunferencia semicopada semicorchea semiculta
  semidifunta semidormida semielaborada semiesfera semiesférica semifusa semigola semilla semiología
  semiotecnia semipelagiana semipenumbra semiplena semipreciosa semirrecta semiviva semiótica
  sempiterna semántica sena senada senaduría sencillez senda senderuela senectud senescalía
  senescencia senilidad sensación sensata sensatez senserina sensibilidad sensibilización
  sensibilizada sensiblería sensitiva sensualidad sentada sentencia sentida sentimentalidad sentina
  separación separada separata sepia septena septentrión septicemia sepultura sequedad sequía sera
  serafina serba serbocroata serena serenata serendipia serenidad sericicultura sericultura seriedad
  seringa serna serosa serosidad seroterapia serpa serpentaria serpentina serrada serradiza
  serranilla serranía serrería serreta serrezuela servidumbre servilla servilleta serviola sesada
  sesena sesenta sesera sesgada sesgadura sesión sesudez seta setenta severidad sexta sextaferia
  sextilla sextina sexuada sexualidad sexualización sexualizada seña señalada señalización señoría
  sibila sicología sicopatología sicopatía sicopedagogía sicotecnia sicoterapia sida siderosa
  siderurgia sidra siega siembra siempreviva siena sierra siesta sifilítica sigla signatura
  significación significada silba silbatina silicona silicua silla sillada sillera sillería silleta
  silueta silva silvicultura simada simaruba simbología simetría simia simienza similaridad
  similitud simonía simpatía simpleza simplicidad simplificación simulación simultaneidad simétrica
  sinabafa sinagoga sinalefa sinceridad sincopada sincronización sincronía sindicación sindicatura
  sinecura sinergia sinestesia sinfonía singladura singularidad siniestra siniestrada siniestralidad
  sinonimia sinovia sinsubstancia sinsustancia sinterización sintomatología sintonía sinuosidad
  sinvergüenza siquiatra siquiatría sirena siria sirria sirvienta sisa sisca sisella sismicidad
  sistematización sistemática sitiada situación soba sobada sobadura sobajadura sobanda sobaquera
  sobaquina sobarba soberanía soberbia sobra sobrada sobreabundancia sobreaguda sobrecalza
  sobrecarga sobreceja sobrecerrada sobrecomida sobrecopa sobrecubierta sobredicha sobredisquera
  sobreexplotación sobrefalda sobrefrenada sobreguarda sobreherida sobrehora sobrehumana
  sobreintendencia sobremesa sobremesana sobrentendida sobrepaga sobreprimada sobrepuerta
  sobrepujanza sobrequilla sobrerrienda sobrerronda sobrerropa sobresabida sobreutilización
  sobrevidriera sobrevienta sobrexplotación sobriedad soca socarrena socarrina socarronería
  sociabilidad socialdemocracia socialización sociata sociedad sociología socollada soda sodomía
  soeza sofisticación sofistiquez sofión sofocación sofoquina sofrenada sofística soga soguilla soja
  soladura solana solanera solanina solanácea solapa solapada soldadesca soldadura soledad
  soledumbre solemnidad solera solercia soleta solfa solfatara solicitación solicitada solicitud
  solidaridad solidez solidificación solitaria soliviadura solla soltería soltura solubilidad
  solución solutiva solvencia somanta sombra sombrerera sombrilla sombrosa sombría somera
  somnolencia sonada sonadera sonaja sonata sonatina sonda sondaleza sonlocada sonora sonoridad
  sonrisa sonsaca sonsera sonántica sopa sopanda sopapina sopladura sorda sordera sordez sordidez
  sordilla sordina sordomudez sorna sorpresa sorra sortiaria sortija sortijilla sosa sosegada sosera
  sosería sosia sosiega sospecha sostenibilidad sostenida sotabarba sotana sotanilla sotera
  soñolencia srta suarda suavidad suba subasta subchalación subconsciencia subcuadrícula subcultura
  subcutánea subdesarrollada subdirección subdivisión subducción subdupla suberina subestación
  subfamilia subida subilla subintendencia subjetividad sublevación sublimación sublimada sublimidad
  submarina submelamina submúltipla subnormalidad subordinación subordinada subprefectura subrayada
  subrepción subrutina subsecretaría subsistencia substancia substancialidad substantividad
  substitución subtenencia subtensa suburbana subvención subversión succión sucesión suciedad
  sucinda sudadera sudestada sudoración suegra suela suelda sueldacostilla suelta sueroterapia
  suficiencia sufra sufrida sufridera sufusión sugerencia sugestión sujeción sula sulfamida
  sulfonamida sultana sumaca sumatoria sumergida sumersión suministración sumisa sumisión suntuosa
  suntuosidad supeditación superabundancia superación superchería superdotada supereminencia
  supererogación superestructura superficialidad superfina superfluencia superfluidad
  superintendencia superiora superioridad supernumeraria superpoblación superposición
  superproducción supersimetría superstición supertierra superveniencia supervisión supervivencia
  supinación suplantación suplencia suplicación suposición supremacía supresión supriora supuración
  surculada sursuncorda surtida susceptibilidad suscripción suspensión suspicacia sustancia
  sustanciación sustancialidad sustantividad sustenida sustentación sustitución sustracción sutileza
  sutilidad sutura sábana sábila sármata sátira sátrapa sémola séneca séptica sílaba sínoca sódica
  sólida sórdida súplica taba tabanera tabaola tabaquera tabarra tabarrera tabea taberna tabernera
  tabernizada tabicada tabilla tabina tabla tablachina tablera tableta tablilla tabloza taca tacada
  taceta tacha tachadura tachuela taciturnidad tacuara tafia tafurea tagua taha tahona taifa taiga
  taimada taina taja tajada tajadera tajadilla tajadura tajea tajuela tala taladrilla talamera
  talamiflora talanquera talasemia talasoterapia talaya talega talegada taleguilla talla tallada
  talladura tallarola talonada talonera talpa talparia taltuza talvina tamaricácea tamba tambalisa
  tambarimba tambarria tambocha tambora tamborilada taminia tamuja tamínea tanagra tanda tanga
  tangencia tangidera tanobia tanoría tanqueta taoísta tapa tapaboca tapada tapadera tapadura
  tapafunda tapayagua tapera tapetada tapia tapiada tapicería tapida tapioca tapisca taponería
  tapsia taquera taquicardia taquichuela taquigrafía taquilla taquión tara tarabilla taracea
  tarafada tarafana tarambana taranta tarantela tarantulada tarara tararira tarasa tarasca tarazana
  tarbea tardanza tardecica tarea tarifa tarja tarjeta tarquia tarquina tarquinada tarragona tarreña
  tarsana tarta tartaja tartamudez tartana tartera taruga tarumba tarusa tarántula tasa tasación
  tasca tasquera tastana tata tatagua taumaturgia tauromaquia taxidermia taxonomía taza tea
  teatralidad teca techumbre tecla tecnificación tecnología tectónica teda tegua teinada teja
  tejavana tejedera tejedura tejeduría tejera tejida tejoleta tejonera tejuela tela telaraña
  telecabina telecomunicación teleconferencia teledirigida telefonía telegrafía telenovela telepatía
  telera telerrealidad telesilla teleta televisión telilla telina tellina telliza tembladera
  tembladerilla temeridad tempanilla temperancia temperatura tempestad tempestiva tempestividad
  templa templada templadera templadura templanza temporada temporalidad temporalización tempranilla
  temática tena tenacidad tenada tenaza tenca tendalera tendedera tendedura tendencia tendida
  tenebrosidad tenencia tenia tenida tenienta tenobia tensa tensión tentación tentadura tentaruja
  tentativa tenuidad teocracia teodicea teogonía teología teorética teoría tequila terapia
  terapéutica tercena tercera tercerilla tercerola tercería tercia terciada terciana tercianela
  terciopelada teresa teresiana tergiversación termia terminación terminativa terminología
  termodinámica termoelectricidad terna ternera terneza ternilla ternura terpina terquedad terqueza
  terrada terraja terraza terrenidad terrera terrezuela terribilidad terrina territorialidad terriza
  terrosidad tersidad tersura tertulia terzuela tesela teselada tesina tesitura tesla tesorería
  testa testada testadura testarada testarudez testera testerada testosterona tesura teta tetania
  tetera teticiega tetilla tetona tetralogía tetrarca tetuda textura texturada tez tiaca tialina
  tiara tiberina tibia tibieza tienda tienta tientaguja tierra tiesura tifoidea tifácea tigra
  tigresa tija tijera tijerada tijereta tijeretada tijerilla tijeruela tila tilia tilichera timba
  timbirimba timbrada timidez timocracia timpa tina tinada tinaja tinción tiniebla tinola tinta
  tinterillada tintilla tintorera tintorería tintura tipa tipiadora tipicidad tipografía tipología
  tira tirada tiradera tiramira tiranización tirantez tiranía tirela tireta tirilla tiritera tirona
  tirosina tirria tisana tisera tisuria titeretada titiritaina titulación titulada titularidad
  titulización tiza tizana tizna tiznada tiznadura tiznera tizona tizonada tizonera tiña tlayuda
  toalla toba tobaja toballa toballeta tobelleta tobera tobillera toboba toca tocada tocadura tocata
  tocateja tochedad tochura tocinera todabuena toesa tofana toga togada tola toldadura toldilla
  tolena tolerancia tolla tollina tolmera tolteca tolva tolvanera tomada tomadura tomatada tomaza
  tomaína tomineja tomiza tomografía tonada tonadilla tonalidad tonca tonelada tonelería tonga
  tongada tonicidad tonina tonsila tonsura tontada tontaina tontedad tontera tontería tontina
  tontuna topa toparca toparra topatopa topeadura topera topetada topinada topinaria topinera
  topografía topología toponimia toquilla torada torcaza torcedura torculada torda tordella tordilla
  torera torga toriondez tormellera tormenta tormentaria tormentila tormera torna tornaboda
  tornadura tornapunta tornasolada torneada torneadura tornera tornería tornija toronja toronjina
  torpedad torpeza torreja torrentera torreta torreznada torrija torrontera torsión torta tortada
  tortedad tortera tortilla tortuga tortuosidad tortura torunda torva torvisca torzonada tosidura
  tosquedad tostación tostada tostadura totalidad totalización totora tova toxicidad toxina tozolada
  tozudez trabacuenta trabada trabadura trabajada trabanca trabilla trabina trabuca traca tracalada
  tracamundana tracción tracería tradición traducción traducibilidad traedura trafalmeja traga
  tragantada tragedia tragicomedia tragontina traición trainera trajinera tralla tramilla
  tramitación tramontana tramoya trampa trampilla tranca trancha tranchea tranquera tranquila
  tranquilidad transacción transalpina transandina transatlántica transcendencia transcripción
  transducción transexualidad transferencia transfiguración transformación transformativa
  transfusión transgresión transición transida transigencia transitoriedad transliteración
  translucidez translúcida transmarina transmigración transmisión transmutación transparencia
  transpiración transportación transposición transtiberina transustanciación transversalidad
  tranzadera trapa trapacería trapatiesta trapaza trapea trapisonda trasalpina trasandina
  trasatlántica trascantonada trascendencia trascendida trascoda trasferencia trasfollada
  trasformación trasformativa trasga trashumancia trasijada traslación traslúcida trasmarina
  trasmisión trasmutación trasojada trasovada traspilastra trasplantada trasquila trasquiladura
  trastada trastejadura trastiberina trastienda trastornadura trata tratada traumada traversa
  travesura trayectoria traza trazabilidad trazada traída traílla traína traíña treballa trebentina
  trecha tregua treinta treintena treja trementina tremielga tremolina trena trenada trenca
  trencilla trenza trenzadera trepa trepadera trepanación trepidación treta trezna triaca
  triangulación tribulación tribuna trifoliada trifulca triga trigaza trigla trilla trillada
  trilladera trilladura trilobulada trilogía trimielga trinca trincadura trincha trinchera trinidad
  trinquetada trinquetilla tripa tripada triplicación triplicada triplicidad tripulación triquina
  triquiñuela tristeza tristura trivialidad trocada trocadilla trocatinta trocha trocla trojezada
  trola trolla tromba trompa trompeta trompetada trompetería trompetilla trompilladura trona tronca
  troncalidad tronera tronga tropa tropelía tropeolácea tropezadura tropilla tropopausa troposfera
  trova trucha truchuela truculencia truhanada truhanería truja trulla trácala tráquea tría tuba
  tuberculina tuberculosa tuberosa tuberosidad tubería tuca tuda tueca tuera tuerca tuerta tuitiva
  tulipa tullidura tumba tumbada tumbaga tumbilla tumefacción tumoración tuna tunantada tunca tunda
  tundidura tundra tunicada tupa tupaya tupida tupitaina tura turba turbación turbamulta turbera
  turbia turbiedad turbieza turbina turbión turbonada turbulencia turgencia turmalina turronada tusa
  tutela tutorización tutoría tutía tuya támara técnica tímida típula tómbola tónica tórrida tórtola
  túnica túrdiga ubicación ubicada ubicuidad ubiquidad ubrera ufanía ulceración ultra ultranza
  ultratumba ultravioleta umbela umbelífera umbilicada umbra umbría una unanimidad uncia unción
  unguiculada ungulada unicidad unidad unificación unificada uniformidad unila unisonancia
  universalidad universalización universidad univocidad unión untada untadura untala untaza
  untuosidad untura upa ura urbana urbanidad urbanización urbanística urdidera urdidura urea uremia
  uretra urgencia urna uromancia uroscopia urpila urraca ursina ursulina urticaria uruga usabilidad
  usada usala usanza ustaga usucapida usucapión usura usurpación utilidad utilización utopía utrera
  uva uvada uña vaca vacación vacancia vacatura vaciada vaciedad vacilación vacuidad vacuna
  vacunación vacunoterapia vadera vaga vagancia vagina vagoneta vaguada vaguedad vaguería vaguida
  vaina vainica vainilla vainiquera vajilla valencia valentonada valentía valeriana valerosidad
  validación validez valija valla valoración valorización valquiria valuación valva valía vampiresa
  vanagloria vanguardia vanidad vanilocuencia vaporización vaqueta vaquilla vara varada varadera
  varadura varea varenga vareta varga variabilidad variación variada varianza varicela variedad
  varilla varraquera vasa vascongada vaselina vasera vasija vastedad vaya vaída vecera vecina
  vecindad vecindona veda vedeja vedija vega vegetabilidad vegetación vehemencia veintena vejación
  vejeta vejez vejiga vejiguilla vela velada veladora veladura veleidad veleta velilla vellera
  vellida vellosidad vellosilla velmez velocidad velorta vena venalidad vencejera venda vendeja
  vendetta vendimia venencia venenosidad venera veneración venganza venia venialidad venida venta
  ventaja ventajosa ventalla ventana ventanilla venteadura ventilación ventisca ventola ventolera
  ventolina ventosa ventosidad ventriloquia ventura venturanza venturina venustez venustidad vera
  veracidad veranda veranera veratrina verba verbena verbenácea verbigracia verborragia verborrea
  verbosidad verdasca verdevejiga verdezuela verdina verdolaga verdugada verdura vereda verga
  vergeta vergueta vergüenza verificabilidad verificación verija verja verosimilitud verraquera
  verriondez verrucaria verruga versada versalilla versatilidad versificación versión versta
  vertebración vertebrada vertedera vertibilidad verticalidad verticalización vertiginosidad
  verónica vesania vestecha vestidura vestimenta vesícula veta veteada vetisesgada vetustez
  viabilidad viada viadera viajata vialidad vianda viaria vibración vicegerencia vicepresidencia
  viceprovincia viceversa vicia vicisitud victoria vicuña vidarra videocinta videoconferencia
  videoconsola videocámara videofrecuencia vidorra vidorria vidriada vidriera vidriería vidriosidad
  vieira viga vigencia vigilancia vigilia vigorosidad vigueta vihuela vilera vileza villa villanada
  villanesca villanueva villanía vilorta viltrotera vinagrada vinagrera vinagreta vinajera vinatera
  vinatería vinaza vincapervinca vinchuca vinculación vindicación vindicta vinicultura vinosidad
  vinoteca vinotera vinta viola violación violada violencia violeta violetera violácea vira
  viracocha virada viravira virgaza virginia virginidad virgulilla virigaza virilidad virola
  virreina virtualidad virtud viruela virulencia viscosa viscosidad visera visibilidad visitación
  visión vislumbre visoria vistosidad visualidad visualización visura vitalidad vitalización
  vitamina vitaminada vitela viticultura vitivinicultura vitola vitoria vitrina vitrocerámica
  vitrola viudedad viudez viva vivacidad vivencia viveza vivida vivienda vivijagua vivérrida
  vizcondesa viña viñeta vocación vocalización vocalía vocería vocálica vodka voila voladura volanta
  volatería volatilidad volatilla voltariedad voltereta volteta volubilidad volumetría voluntad
  voluntaria voluntariedad voluptuosidad volvedera voracidad votación votada vuecelencia vuecencia
  vuelta vulcanización vulgaridad vulnerabilidad vulneración vulpeja vulva válida válvula vértebra
  vía víbora vírgula víscera víspera vívida vómica xenofobia xilotila yaba yabuna yaca yacija yagua
  yana yanta yarda yedra yegua yeguada yerba yerbabuena yerbera yerga yerra yesca yesera yincana
  yodada yoruba yubarta yuca yugada yuglandácea yugueta yunta yusera yutoazteca yutonahua
  yuxtaposición zabra zafiedad zaga zahena zahorra zahína zahúrda zaina zalamería zalea zamarra
  zamarrilla zamboa zambomba zambra zambullidura zampoña zanahoria zanca zancada zancadilla
  zancajera zanga zangaburra zangala zangarriana zanja zapa zaparda zaparrada zapata zapatera
  zapatería zapateta zapatiesta zapatilla zapatoca zarabanda zaragatona zaranda zarandaja zarandilla
  zaranga zarceta zargatona zarigüeya zarina zarja zarpa zarramplinada zarrapastra zarria zarza
  zarzamora zarzaparrilla zarzuela zata zatara zaya zeda zedilla zeta zofra zona zoncera
  zonificación zoofilia zoografía zoología zoospora zootecnia zopisa zorra zorrera zozobra zubia
  zuda zuela zuiza zumba zumbadora zurcidura zurdera zuriza zurra zurrapa zurria zurribanda
  zurronada zurrumbera ácida ágata ágora águila álaga álgebra álgida álula áncora ánfora área árida
  árnica ávida égida época ética ínfula ínsula ñapa ñoñez ópera úlcera úvea úvula)
  (N (GENDER FEM)))
((alemán alto azul bajo blanco bueno español francés inglés largo malo mejor mucho negro pequeño
  rico rojo trabajador viejo)
  (N (GENDER MASC) (FEMININE PLUS)))
((ababol abadejo abadiato abajadero abajamiento abalorio abanador abanderamiento abandonismo
  abandono abanicazo abanico abanillo abaniqueo abanto abaratamiento abarcamiento abarcón
  abarquillamiento abarrancadero abarrancamiento abarrotamiento abastecimiento abastero abatimiento
  abazón abecedario abejarrón abejaruco abejeo abejorro abejón abelmosco abencerraje abete abeto
  abibollo abigarramiento abigeato abigeo abintestato abismo abitón ablandamiento ablanedo ablanero
  ablano abobamiento abocamiento abocinamiento abogadismo abogador abolengo abolicionismo abolorio
  abombamiento abono abordaje aborrecimiento abortamiento aborto abortón abotagamiento
  abotargamiento abotonador abracijo abrasamiento abrazamiento abrazo abrevadero abreviamiento
  abrigadero abrigo abrilo abrimiento abrochador abrochamiento abrojillo abrojo abrótano absceso
  absentismo absolutismo absorbimiento abstencionismo abucheo abultamiento abulón aburguesamiento
  aburrimiento abuso acaballadero acabamiento acabo academicismo acaecimiento acaloramiento
  acanalador acantio acanto acantonamiento acaparamiento acarreamiento acarreo acasarado acatalecto
  acataléctico acatamiento acceso accionado accionamiento accionariado acebo acechadero acechamiento
  acecho acefalismo aceitazo aceitunillo aceleramiento acendramiento acento acequiaje acequiero
  acercamiento acerico acerillo acerolo acertamiento acertijo aceruelo acervo acetato acetileno
  acetilo acetilsalicílico achabacanamiento achaquero achatamiento achicamiento achicharradero
  aciano acicalamiento acierto acilo acitrón aclareo acobardamiento acodalamiento acoderamiento
  acogimiento acojinamiento acolchado acolitado acometimiento acomodamiento acomodo acompañamiento
  acondicionamiento acontecimiento acopiador acopiamiento acopio acoplado acoplamiento
  acoquinamiento acorazado acorazamiento acorchamiento acordeón acordonamiento acorralamiento
  acortamiento acosmismo acoso acostamiento acotamiento acotillo acoyuntero acrecentamiento
  acrecimiento acristalamiento acrobatismo acromatismo acrónimo actinio actinismo activismo acto
  actor actuario acuario acuartelamiento acuatizaje acuchilladizo acuciamiento acudimiento acueducto
  acuerdo acumulado acumulamiento acusativo acusete acutángulo acólito acónito adagio adamismo
  adanismo adarguero adefesio adelantamiento adelanto adelgazamiento ademán adentro aderezamiento
  aderezo adeudo adiado adiestramiento adintelado aditamento adivinamiento admón adobado adobo
  adoctrinamiento adopcionismo adoquín adoratorio adormecimiento adornamiento adorno adquirido
  adrizamiento adstrato adulterio advenimiento adventismo adverado adverbio advertimiento adán aedo
  aerogenerador aerolito aeroplano aeropuerto aerosol aerostato aerostero aeródromo afaccionado
  afeamiento afeitado afelio afeminamiento aferrado aferramiento afianzamiento afilamiento
  afinamiento afirmado aflojamiento aflorado afloramiento aflujo aforador aforamiento aforismo aforo
  afrailamiento afrancesamiento africanismo afronitro afrontamiento afán afín agallo agarradero
  agarrochador agarrotamiento agarrón agasajo agestado aglomeramiento agnosticismo agobio
  agolpamiento agostadero agostamiento agosto agotamiento agracejo agradecimiento agrado
  agrandamiento agrarismo agravamiento agraviamiento agravio agrietamiento agrifolio agro
  agroturismo agrupamiento aguacatillo aguacero aguaje aguamiel aguardadero aguardo aguaviento
  aguazo aguañón aguijonamiento aguijonazo aguijón aguilando aguilucho aguilón aguinaldo agujazo
  agujero agusanamiento agustinianismo agustín aguzamiento agáloco agárico agüero ahechadero
  aherrojamiento ahijadero ahijador ahijamiento ahilamiento ahogamiento ahogo ahondamiento
  ahorcamiento ahorramiento ahorro ahuecado ahuecamiento ahuehuete ahílo ahínco ailanto airón
  aislacionismo aislamiento ajamiento ajaracado aje ajenjo ajeo ajete ajetreo ajiaco ajicuervo
  ajipuerro ajo ajoarriero ajolio ajonjero ajonjo ajoqueso ajotrino ajustamiento ajusticiamiento
  alabado alabamiento alabardazo alabardero alabastro alabeo alacrancillo alacrán aladierno aladrero
  aladro alambicamiento alambor alambrado alaminazgo alamín alargamiento alarido alarmismo alaterno
  alazo alazor albaceazgo albahaquero albalaero albarazo albarcoquero albardero albardonero albardín
  albardón albarejo albaricoquero albarigo albarillo albarino albarán albedo albedrío albeldadero
  alberchiguero albero albillo albinismo albor alboroto alborozo alborto albugo alcabalero alcabor
  alcacel alcaico alcanfor alcanforero alcano alcantarillero alcaparrón alcaravanero alcaraván
  alcaudón alcedo alcino alcionio alcionito alcohol alcoholato alcoholaturo alcoholismo alcor
  alcotán aldabazo aldabonazo aldabón aldeanismo aldehído aldeorrio alderredor aleccionamiento
  alechugado alegato alegreto alegro alejamiento alelamiento alelo alenguamiento alero alerón
  aletargamiento aletazo aleto alezo alfabeto alfaharero alfajor alfanjazo alferazgo alfilerazo
  alfilerillo alfiletero alfitete alfoliero alfonsismo alforfón alfóncigo algarazo algarrobero
  algarrobo algavaro algodoncillo algodón algoritmo algorín alguacilazgo alguarismo alhamel alhumajo
  alicanto aliento aligamiento aligeramiento aligonero alijarero alimento alindamiento alineamiento
  aliso alistador alistamiento alitierno alitán aliviadero alivio aliño aljerifero aljibero
  allanamiento allegamiento almacenaje almacenamiento almadiero almaizo almandino almario almazarrón
  almenaje almendrero almendro almendruco almete almidón almijarero almirantazgo almohadazo
  almohadón almorejo almotacenazgo almudejo almudero almuerzo almuédano alnico alodio alojamiento
  alomorfo alonso alopecuro alpamato alpechín alpinismo alpistero alquicel alquilamiento
  alquitranado alquitrán alrededor altabaquillo altarero alterado altercado alternador altibajo
  altillo altiplano altozano altruismo altísimo alucinamiento alumbramiento aluminato aluminio
  alumnado alunamiento alunizaje alveario alvéolo alzacuello alzadero alzamiento alérgeno amacayo
  amadrinamiento amaestramiento amagatorio amago amainador amalgamamiento amalo amamantamiento
  amaneramiento amansado amansamiento amanzanamiento amaranto amargor amarguero amarguillo amarilleo
  amarillismo amaro amarraco amarradero amarraje amarreco amartelamiento amasadero amasado
  amasamiento amasiato amasijo ambleo ambligonio ambo amebeo amelgador amelo amento americanismo
  amerizaje ametrallamiento amianto amibo amiduro amiento amiguete amiguismo amilanamiento
  amillaramiento aminoácido amito amo amodorramiento amojamamiento amojonador amojonamiento amolador
  amoldamiento amomo amonestamiento amoniaco amonio amontillado amontonamiento amor amoralismo
  amorcillo amordazamiento amortajamiento amortiguamiento amorío amoscamiento amotinamiento amparo
  amperio amperímetro amplexo amujeramiento amuleto amuso amílico anabaptismo anabolismo anacanto
  anacardo anaco anacoluto anacronismo anadino analfabetismo anaquel anarquismo ancestro ancladero
  anclaje ancoraje ancorel ancorero andalucismo andamiaje andamio andancio andantino andaraje
  andarivel andavete andero andinismo andrajo andrino androceo androsemo andrógeno andulario andullo
  anecdotario anegamiento aneldo anemoscopio anemómetro anexionismo anfineuro anfiteatro angelito
  anglicanismo anglicismo angloamericanismo anguilazo anguilo anhelo anidamiento aniego anillo
  animalario animalucho animero animismo aniquilamiento anisete anito aniversario ano anomuro
  anonadamiento anonimato anopluro anquilosamiento antagonismo antebrazo antecoro antecristo
  antedespacho antefoso antejo antejuicio antemano antemeridiano antemuro anteojero anteojo
  antepalco antepecho antepuerto antequino antetemplo anticarro anticiclón anticipado anticipamiento
  anticipo anticlericalismo anticomunismo anticorrosivo anticristo anticuerpo antidopaje antidotario
  antifascismo antifonario antillanismo antimilitarismo antimonio antinaturalismo antinodo
  antipapado antipendio antirrobo antiscio antisemitismo antispasto antitrago antojo antorchero
  antozoo antro antropocentrismo antropomorfismo antropónimo antruejo antuzano antídoto antígeno
  anuario anudamiento anulete anuncio anverso anzolero anzuelo anón aojo aoristo apabullamiento
  apacentadero apacentamiento apaciguamiento apadrinamiento apagamiento apagón apaleamiento apapacho
  aparato aparcamiento apareamiento aparecimiento aparejo apartadero apartadijo apartamento
  apartamiento apartijo aparvadero aparvador apasionamiento apatusco apdo apeadero apeamiento
  apedreamiento apegamiento apego apellido apeo aperador apercibimiento apero apersonamiento
  aperturismo apetito apiaradero apilamiento apio apisonamiento apitonamiento aplacamiento aplanado
  aplanamiento aplastamiento aplauso aplazamiento aplomo apoastro apocamiento apoderamiento apodo
  apogeo apolo apoltronamiento aporreamiento aporreo aportadero aposentamiento aposento apostadero
  apostolado apoyo aprecio apremio aprendizaje apresamiento apresto apresuramiento apretamiento
  apretazón apretón aprieto apriorismo aprisco aprobado aprontamiento apropósito aprovechamiento
  aprovisionamiento apulso apunamiento apuntalamiento apuntamiento apuramiento apósito apóstol
  apóstrofo aquenio aquesto aquietamiento aquilatamiento aquilón arabismo arabo arado aragonesismo
  aragonito aramio arancel arandanedo arandillo araniego aravico arañazo arañuelo arbitraje
  arbitriano arbitrio arbolete arbolillo arboreto arbusto arcabucero arcabuzazo arcaísmo arcedianato
  arcediano arcedo archero archidiácono archiducado archipiélago archivo arciprestado arciprestazgo
  arco arcontado arcángel arcón ardero ardido ardimiento ardor arenillero arestín arete areópago
  arganeo argel argentinismo argumentario argumento argón arienzo ariete arillo arilo aristarco
  aristino aristocratismo aristotelismo arlequín armadijo armadillo armamento armario armazón armero
  armisticio armiño armonio arménico aromo arpeo arponero arpón arqueamiento arqueo arquero
  arquetipo arquibanco arquisinagogo arrabio arraclán arraigo arrancadero arrancamiento arrapiezo
  arrapo arrasamiento arrastradero arrastramiento arrayán arreador arrebatamiento arrebato arrebol
  arrechucho arreglo arremetimiento arrendadero arrendajo arrendamiento arreo arrepentimiento
  arresto arrianismo arribaje arribo arriendo arrimadero arrimadillo arrimador arrimo
  arrinconamiento arriscamiento arrobamiento arrodillamiento arrojo arrollado arrollamiento arroyo
  arrugamiento arruinamiento arrumaco arrumaje arrumbamiento arseniato arsenioso arsenito arseniuro
  arsénico artefacto artejo artesanado artificiero artificio artillado artilugio artimón
  artiodáctilo artritismo artroscopio artrópodo artículo arzobispado arzobispo arzón arándano
  arísaro asalto asarero asbesto ascenso ascensor asceterio ascetismo asco asechamiento asedio
  aseguramiento asenso asentador asentamiento asentimiento aseo aserradero aserrado aserrín aserrío
  aserto asertorio asesinato asesoramiento asestadero asfalto asidero asiento asignado asilo
  asimiento asimilismo asirio asistimiento asnacho asnado asnico asnillo asno asociacionismo
  asociamiento asolamiento asombro aspaviento aspecto asperiego aspersorio asperón aspro aspálato
  astato asterisco asterismo astero astigmatismo astillazo astillero astracán astro astrolabio
  astrolito astrágalo astrógrafo asturianismo asubiadero asueto asunto asín atabalero atado
  atajadero atajadizo atajamiento atajo atalayero atalo atamiento atanor atarugamiento atascadero
  atascamiento atasco atavismo atavío atelaje atentado aterrizaje atesoramiento atestamiento
  atestiguamiento atezamiento ateísmo aticismo atijarero atildamiento atizadero atletismo atol
  atolladero atolondramiento atolón atomismo atontamiento atoramiento atornillador atosigamiento
  atracadero atraco atracón atraso atrenzo atrevimiento atrezo atributo atrincheramiento atrio
  atronamiento atropellamiento atropello atuendo atufamiento aturdimiento audio audiolibro
  audiómetro audífono augurio aulladero aullido aumento aurero ausentismo auspicio austro autillo
  autismo auto autobombo autoconocimiento autocontrol autodesarrollo autodidactismo autodominio
  autogobierno automatismo automovilismo autonomismo autoritarismo autorizamiento autorretrato
  autoservicio auxilio avambrazo avanzo avasallamiento avechucho avecindamiento avellanedo avellano
  avenamiento avenimiento aventajamiento aventamiento averiguamiento averroísmo averío avetoro
  aviamiento aviario aviento avillanamiento aviso avispero avistamiento avituallamiento avivamiento
  avizor avocamiento avugo avuguero avío axón ayto ayuntamiento azabachero azadazo azadonazo
  azadonero azadón azafrán azagadero azagador azamboero azamboo azarollo azcarrio aznacho aznallo
  azo azoato azogamiento azoguero azor azoramiento azorero azorramiento azotamiento azotazo azotón
  azucarillo azufaifo azuframiento azulete añalejo añejado babel babero babismo babor bacalao
  bachilleramiento bachillerato bacillo bacilo bacinete bacisco bacteriófago bacín badajazo badajo
  badelico badilazo badilejo badián badán bagaje bagajero bagazo baguio bailadero bailado bailecillo
  bailecito bajalato bajamanero bajamano bajel bajelero bajete bajillo bajonazo bajoncillo bajío
  bajón balaguero balaje balancero balancín balandro balandrán balanzario balasto balastro balazo
  balbuceo balbusardo balconaje balconcillo balcón baldado baldamiento baldaquín baldosador baldosín
  baldón balero balido balizamiento ballenato ballestero ballico baloncesto balonmano balsete balín
  balón bambuco banano banasto bancalero banco bandazo banderillazo banderillero banderín bandidaje
  bando bandolerismo bandolón bandujo bandullo baniano banquete banquillo banzo bao baptismo
  baptisterio baquetazo baquio barandaje baratillo barbarismo barbato barbecho barbicacho barbihecho
  barbijo barbilindo barbilucio barbiquejo barbo barboquejo barbullido barbuquejo barbusano barcaje
  barceo barcinador barco baremo bario barlovento barnizado baro baroto barquillo barquinazo
  barquino barquín barracón barraganete barragán barranco barraquillo barrenero barrenillo barreno
  barrero barretero barrilaje barrilero barrilete barrillo barrio barrisco barro barrocho
  barroquismo barrueco barruntamiento barrón bartolillo barullo barítono barómetro barón basalto
  basamento basilicón basilisco basquetbol bastardelo bastero bastidor bastonazo bastoncillo bastón
  batacazo batallón batanero batazo batel batiburrillo baticulo batidero batimento batimiento
  batintín batracio baturrillo batán baudio baulero bautismo bautisterio bautizo bayetón bayoco
  bayonetazo bañadero bañado baño beaterio bebercio bebistrajo becerrero becerrillo becerro
  becoquino becquerel becuadrado becuadro bedelio beduro behaviorismo beisbol bejuco bejín bel
  belcho belezo belicismo belio bellotillo bemol benceno beneficiado beneficio beneplácito benteveo
  benzol berberecho berceo bergamoto bergantín berilio berilo berlín bermellón berrido berro
  berrueco besalamano besamel besico beso bestiaje bestialismo bestiario besugo besuguete betel
  betijo betunero biberón bicampeonato bicarbonato bicentenario bichero bicho biciclo bicoquete
  bidón bieldo bielgo bienio bienteveo bierzo bilao bilingüismo billetaje billete billullo billón
  bimetalismo bingo binomio biombo biopolímero biotopo biplano birimbao birlesco birlo birlocho
  birrectángulo birrete bisalto bisector bisel biselador bisiesto bismuto bisulfuro bisurco bitango
  bitongo biyuyo bizantinismo bizcocho bizcochuelo bióxido blancor blandón blanqueamiento
  blanquecedor blanquecimiento blanqueo blanquete blanquillo blanquimiento blastodermo blasón bledo
  blindaje blocao bloqueo bluyín boalaje boato bobillo bocabajo bocadillo bocadito bocado bocajarro
  bocel bocelete boceto bochazo bochorno bocinero bocio bocín bodegaje bodegón bodigo bodijo
  bodocazo bodollo bodorrio bodrio boezuelo bofetón bohordo boicoteo bojeo bolardo bolazo
  bolcheviquismo bolchevismo boldo boleador boleto boletín bolillo bollo bollón bolonio bolsico
  bolsillo bolso bolsón bolígrafo bolín bombacho bombardeo bombardino bombazo bombillo bombonaje
  bombón bonapartismo bonete bonetillo bongo boniatillo boniato bonico bonizo bono bonzo boquerón
  boquete borato bordado bordillo bordo bordoncillo bordón borlón borneo bornero boro borrachero
  borrajo borriquete borroncillo borrón borujo boscaje bosquejo bosquete bosquimán bostezo bosón
  botafuego botafumeiro botalón botarel botellazo botellón botero botijo botillero botillo botiquín
  botrino botín botón boxeador boxeo boyardo boyero bozalejo bozo braceaje bracete bracillo braguero
  braguetazo brahmanismo bramido brasero brasilete brazado brazaje brazalete brazo brazuelo brebaje
  brechero brete brevete breviario brezo bricolaje brigadero brillo brinco brinquillo brinquiño
  brocadillo brocado brocamantón brocatel brochazo brocino bromazo bromo bromuro bronquio bronquiolo
  broquel brozador brucero brugo brumamiento bruzador brío buaro bubón bucanero bucardo bucelario
  buceo bucero buco bucolismo budismo budín bufado bufete bufido buharro buitrón bujedo bulario
  bulbo bulero buleto bullaje bullicio bulo bulto bulón bumerán burato burdel bureo burgraviato
  buriel burladero burlete burrajo burrillo burrito burujo burujón busto butacón butrino buyo
  buzamiento buzón báculo bálago bálano bálsamo bálteo báratro básquetbol béisbol bólido bórico
  búbalo búfalo búho cabalero cabalgamiento caballaje caballazo caballejo caballerato caballerete
  caballerizo caballete caballito caballo caballón cabeceamiento cabecirrojo cabello cabero
  cabestraje cabestrero cabestrillo cabestro cabezazo cabezo cabezorro cabildeo cabildo cabillero
  cabillo cabo cabotaje cabracho cabrio cacahuete cacao cacharro cachavazo cachete cachimbo
  cachiporrazo cachiporrero cachirulo cachito cachizo cachorrillo cachorro cachuchero cachucho
  cachuelo cachulero cachumbo cacicazgo cacillo caciquismo caco cacodilato cacodilo cacodílico
  cacoquimio cacto cadahalso cadalso cadete cadiazgo cadillo cadmio caduceador caduceo cafeto
  cafetucho caftán cagachín cagadero cagatorio caico caimiento caimito caimán cairel cajel cajete
  cajigo cajón calabacino calabazo calabazón calabocero calabozaje calabozo caladero calado
  calafateador calafateo calagozo calaje calamaco calandrajo calavernario calcaño calcetín calcinado
  calcinamiento calcinatorio calcinero calcio calco caldeamiento calderero caldero calderón
  caldibaldo caldillo caldo calducho calefactorio caleidoscopio calendario calentado calentamiento
  calesero calesinero calicanto calicillo calidoscopio califato calimaco callamiento callandico
  callandito callao callejón callizo callo calmazo calomel calor calorímetro calostro caluro
  calvario calvero calvinismo calzador calzoncillo calzón calículo calórico camacero camafeo
  camaleón camarico camarlengo camarotero camastro cambiamiento cambiazo cambio cambocho camelete
  camelio camellero camello camellón cameo camerino camillero camilo camino camionaje camisón
  campamento campanario campanero campanillazo campanillero campanillo campeonato campillo campo
  camposanto camuflaje camélido camón canalete canaleto canalillo canalón canastillo canasto
  canastro cancel cancelariato cancelario cancionero candado candamo candelabro candelecho
  candelerazo candelero candelizo candilazo candilejo candilero candilillo candor canecillo canelazo
  canelero canelillo cangrejo cangro canguelo canguro canibalismo caniculario canivete canonicato
  cansancio cantarero cantazo cantel canterito cantero cantillo canto cantonalismo cantueso cantón
  canutero canutillo canónigo cao caolín capacete capacho capacitor capador caparazón caparro capazo
  capellán capelo capelán capero capillejo capillero capillo capirotazo capirucho capitalismo
  capitel capitolio capitulario capitán capo capotazo capricho capricornio capuchón capuleto capullo
  capítulo carabao carabinazo carabinero caracol caracolillo carajo carambillo carambolo caramelo
  caramillo caramujo caramullo carapacho carapato carapico carato caravanero carbohidrato carbonato
  carboncillo carboneo carbonilo carbono carborundo carbunclo carbunco carburador carburo carbólico
  carbón carbúnculo cardado cardario cardenalato cardenillo cardero cardillo cardiógrafo cardo
  cardón careador carecimiento carenero careo cargadero cargamento cargazón cargo cariaco cariaquito
  caribello cariblanco caricato carillón caripelado cariseto cariño carlismo carmel carmenador
  carmín carnaje carneraje carnereamiento carnerero carnero carolo carozo carpelo carpetazo carpidor
  carpo carrasco carraspeo carrasquizo carraón carrero carrete carretel carretero carretillero
  carretillo carreto carretoncillo carretón carrilano carrilete carrillo carrito carrizo carromatero
  carromato carruaje carruajero carrujo carrusel cartapacio cartazo carteado cartel cartesianismo
  cartonaje cartucho cartulario cartílago cartón carvajo carvalledo carvallo carámbano carángano
  casalicio casamiento cascabel cascabelillo cascabillo cascajo cascalbo cascamiento cascarón casco
  caserillo caserío caserón casete caseto casetón casillero casino caso casorio casquetazo casquete
  casquijo casquillo castañazo castellanismo casticismo castigo castillaje castillejo castillete
  castillo castor castorcillo castoreño castrador castro castóreo casualismo casuario casucho
  casullero catabolismo cataclismo catador catafalco catalanismo cataldo catalejo catalizador
  catarrino catarro catascopio catastro cataviento catavino cateador catecismo categorismo
  catequismo cateterismo catibo cato catolicismo catonismo catrecillo catálogo catón caucho
  caudalímetro caudatario caudillaje caudillismo caudillo caulículo cauro causalismo cauterio
  cautiverio cautín cavador cayado cayo cazatorpedero cazo cazonete cazón cañacoro cañamazo cañamón
  cañihueco cañivano caño cañocazo cañonazo cañutillo cañuto cañón cebadero cebero cebo cebollino
  ceburro cedacero cedacillo cedazo cedrito cedro cedrón cedulario cefalorraquídeo cefalópodo cefo
  cegado cejadero cejador celaje celastro celeminero celemín celentéreo celescopio celibato celo
  celofán celtismo cementerio cemento cenacho cenadero cencerro cendrazo cenero cenicero cenobio
  cenobitismo cenotafio censo censuario centauro centilitro centiloquio centimano centollo
  centralismo centro centímano centímetro centón cenízaro cepellón cepillo cepo ceporro cequiaje
  cerbero cercado cercenamiento cercillo cercopiteco cerebelo cerebro cerezo ceriflor cerillo cerio
  cerito cernedero cernidero cernidillo cernido cerno cernícalo cerquillo cerradero cerrajerillo
  cerrajero cerrajón cerramiento cerrazón cerrillo cerro cerrojazo cerrojillo cerrojito cerrojo
  cervantismo cervatillo cervato cerviguillo cesamiento cesarismo cesio cesto cestodo cestón cetario
  cetrero cetro ceñidor ceño chabolismo chabón chaco chaflán chairo chaleco chamanismo chambelán
  chamizo champán chamán chanchullo chanclo chancro changarro chanquete chantaje chanzonetero
  chaparrazo chaparrete chaparrón chapinero chapinete chapitel chapoteo chaquetón charango charco
  charlatanismo charlo charol chascarrillo chascarro chasquido chauvinismo chavetero chelín
  chicharro chichón chiflato chiflete chilenismo chilindrón chillido chimango chinarro chinazo
  chinchorro chinín chiquero chiquilicuatro chiquillo chirimbolo chirimoyo chiringuito chirlazo
  chirlo chirrido chirrionero chisguete chispazo chispero chisquero chito chivatazo chivo cho
  chochín choclo chollo chontaduro chopo chorlito chorlo chorreo chorretón chorreón chorrillo chorro
  choto chovinismo chozo chubasco chubasquero chucero chuletón chupaflor chupalandero chupete
  chupinazo churrete churriguerismo churumbel chusquero chuzazo chuzo cianato cianhídrico cianuro
  ciberespacio cicerón ciclamor ciclismo ciclo ciclomotor ciclón cidro cielito cielo cieno
  cientificismo cientifismo ciento ciervo cierzo cigarrillo cigarro cigoto cigoñino cigüete cilantro
  cilicio cilindro cilio cillerero cillero cimacio cimbalero cimbalillo cimbel cimborrio cimentado
  cimento cimiento cimillo cinabrio cinamomo cincel cinchazo cincho cinchuelo cincograbado
  cincuentenario cinematógrafo cinismo cinquero cinqueño cinquillo cintadero cintajo cintarazo
  cintillo cinto cinturón cipariso cipayo cipo cipresillo circo circonio circuito circunflejo
  circunloquio circón cirio cirro cirrípedo cirrópodo ciruelillo cisco cisquero cisticerco citocromo
  citoesqueleto citrato civismo clamor clareo clarete clarinazo clarinete claror claroscuro clarín
  clasicismo claustrillo claustro clavazón clavecín clavel clavelito clavicordio clavicémbalo
  clavijero clavillo clavito clavo clericalismo clero clientelismo climaterio clinopodio cloqueo
  clorato clorhidrato cloro cloroacético cloroformo cloroplasto cloruro clérigo cnidario coadyutor
  cobalto cobayo cobertizo cobertor cobijamiento cobro cocacho coceamiento cocedor cochayuyo
  cochifrito cochinillo cochinito cocho cocido cocimiento coco cocodrilo cocolazo cocoliso cocotazo
  cocotero cocuyo codazo codeso codicilo codillo codorno codujo codujón cofiador cognomento
  cogollero cogollo cogotazo cogotillo cogucho cogujón coherentismo cohesor cohete cohetero
  cohombrillo cohombro coipo coito cojinete cojuelo cojín coladero colado colador colchón
  coleccionismo colectivismo colectivo colegio colendo colesterol coletazo coletero coletillo coleto
  colgador colgajo colgamiento colibacilo coligamiento colinabo colirio coliseo collado collarino
  collarín colmillazo colmillo colodrillo colofón colombianismo colombo colonato coloniaje
  colonialismo coloquio colorete colorismo coloso columbario columpio coluro colón comadrazgo
  comando combatidor combeneficiado combinado comedimiento comedio comendador comendamiento
  comendatario comentario comercio cometido comezón comienzo cominillo comino comisariado
  comisariato comistrajo comodato comodoro compadraje compadrazgo comparador compartido
  compartimento compartimiento compasillo compatronato compañerismo compendio complacimiento
  complemento comportamiento compostaje comprado comprometimiento compromiso comulgatorio comunismo
  conato concebimiento concejo concentrado conceptismo concepto conceptualismo concertino
  conchabamiento conchero concierto concilio concordato concubinato concurso concúbito
  condicionamiento condimento condominio condotiero conducho conducticio conducto condumio condón
  conejillo conejito conejo confaloniero confesionario confesonario confesor confesorio
  confinamiento confitico conflicto conformado conformador conformismo confortamiento
  confrontamiento confucianismo confucionismo confundimiento confusionismo confín congelamiento
  congio conglomerado congosto congraciamiento congreso congrio conguito conirrostro conjunto
  conjuro connacionalismo connaturalismo cono conocimiento conscripto conseguimiento consejo
  consenso consentimiento conservadurismo considerando consiervo consignador consignatario
  consignativo consistorio consonantismo consorcio constitucionalismo constructivismo consuelo
  consulado consultorio consumimiento consumismo consuno contacto contagio contendedor
  contentamiento contentillo conteo contero contexto continuado contorno contraargumento contraaviso
  contrabajo contrabando contrabloqueo contracambio contraembozo contrafilo contrafuego contralor
  contralto contramandato contramano contramuro contrapasamiento contrapelo contrapeso contrapozo
  contraprincipio contrapunteo contrapunto contrarregistro contrarresto contraseguro contrasentido
  contratiempo contrato contratorpedero contravalor contravapor contraveneno control contubernio
  contuso conuco convencimiento convencionalismo convenio conventico conventillo convento
  conversatorio convertidor convictor convictorio convólvulo cooperario cooperativismo
  coordinamiento copayero coperillo copero copete copiloto copo coprolito copón coquetismo coracero
  coraje coralario coralillo coralito corazoncillo corbato corbatín corcel corchete corcho corcino
  cordaje cordel cordelazo cordelejo corderaje corderillo cordero cordilo cordobán cordonazo
  cordoncillo cordón corezuelo corimbo corindón corisanto cornatillo cornejo cornero cornete
  cornetín cornezuelo cornisamento cornisamiento cornizo corno cornuto coro corojo corolario
  coronado coronamiento corondel coronel coronillo coronio corozo corpachón corpiño corporativismo
  corpúsculo correaje correazo correccionalismo corregimiento correlato correo corretaje correón
  corrientazo corrillo corrimiento corrincho corro corruco corrusco corselete cortafrío cortafuego
  cortaviento cortejo cortijo cortinaje cortinón cortocircuito cortometraje cortoplacismo corvejón
  corvillo corzo corzuelo coscacho coscorrón coselete coseno cosido cosmopolitismo coso cospel
  costado costalazo costalero costillaje costo costumbrismo costurero cotejo cotilleo cotillo
  cotillón cotilo coturno coyuntero coágulo coñazo creacionismo crecimiento credenciero credo
  crepúsculo crespillo crespón crestón cretinismo criamiento cribo crio criptón crisantemo crisol
  crisopacio crispamiento cristianismo cristo crisólito criterio criticastro criticismo crocodilo
  crol cromatismo cromo cronicismo crono cronometraje cronómetro cruasán crucero crucifijo
  crucifixor crudillo cruel cruzamiento cráneo crédito crótalo ctvo cuadernillo cuaderno cuadradillo
  cuadrigato cuadriguero cuadrillazo cuadrillero cuadrillo cuadrinomio cuadrivio cuadrúpedo
  cuajadillo cuajamiento cuajo cuantificador cuaquerismo cuaresmario cuartago cuartel cuartelazo
  cuartelillo cuarteto cuartillo cuartucho cuartón cuarzo cuasicontrato cuasidelito cuasimodo
  cuatrienio cuatrillo cuatrimotor cuatro cubero cubilete cubiletero cubillo cubismo cubito cubo
  cubreobjeto cubrimiento cubículo cucharro cucharón cuchillero cuchillo cuclillo cucurucho cuello
  cuenco cuento cuerazo cuerezuelo cuerno cuero cuerpo cuervo cuesco cuestionamiento cuestionario
  cuestor cuevero cuezo cuidado culatazo culebrazo culebrón culo culombio culteranismo cultismo
  cultivo culturismo cumplimiento cundido cununo cupido cupo cupulino cupón cuquero cuquillo
  curadillo curalotodo curasao curato curazao curio currulao currículo cursillo curso cursor
  curtimiento cuscurro custodio cutidero cuzco cuévano cuño cálamo cálculo cámaro cámbaro cántaro
  cántico cárabo cárcamo cárcavo cártel cátodo cáñamo céfiro cícero címbalo cíngulo círculo cístico
  cóctel código cólquico cómputo cóndor cúmulo daltonismo damasco damasquillo danzado dardo
  darwinismo datario dativo dato datáfono daño deanato debilitamiento decadentismo decagramo
  decaimiento decalitro decanato decenio deceso dechado decibelio decigramo decilitro decilo
  declinatorio decorado decoro decrecimiento decremento decreto decretorio decuriato decurionato
  decálogo decímelo decímetro decínoslo decíselo dedillo dedo defecto defensorio definido
  degolladero degollado degüello deicidio dejamiento dejillo dejo deleitamiento deletreo delfín
  delineamento delineamiento delinquimiento delirio delito delo demiurgo demo demonio demostrativo
  demudamiento denominador densímetro dentezuelo dentículo denuedo denuesto departamento depto
  depósito derechuelo dermatoesqueleto dermesto derramamiento derredor derrelicto derretimiento
  derribador derribo derrocadero derrocamiento derrotero derrotismo derrumbadero derrumbamiento
  desabastecimiento desabollador desabor desabrimiento desacantonamiento desacatamiento desacato
  desacierto desacomodamiento desacomodo desacoplamiento desacuartelamiento desacuerdo desafiadero
  desafuero desafío desagradecimiento desagrado desagravio desaguadero desaguador desahogo desahucio
  desaliento desaliño desalmamiento desalojamiento desalumbramiento desamor desamparo desanduvo
  desangramiento desaparecimiento desapego desapercibimiento desapoderamiento desapropiamiento
  desaprovechamiento desarreglo desarrollo desaseo desasimiento desasosiego desatino desavahamiento
  desazón desbaratamiento desbarato desbastador desbazadero desbañado desbocamiento desbordamiento
  desbravador desbridamiento descabalamiento descabellamiento descabezamiento descalcador
  descalzadero descansadero descansillo descanso descaramiento descargadero descargamiento descargo
  descarnador descaro descarriamiento descarrilamiento descarrío descasamiento descascarillado
  descendimiento descenso descervigamiento descimbramiento desclavador descodificador descollamiento
  descoloramiento descolorimiento descomedimiento descomulgador desconcierto desconocimiento
  desconsuelo descontado descontentamiento descontento descontrol descorazonamiento descorchador
  descorrimiento descortezamiento descoyuntamiento descreimiento descriptor descrédito
  descuartizamiento descubridero descubrimiento descuello descuento descuido desdentado
  desdoblamiento desdoro desecamiento desecho desembalaje desembarazo desembarcadero desembarco
  desembocadero desembravecimiento desempedrador desempeño desempleo desencadenamiento
  desencajamiento desencantamiento desencanto desencogimiento desenconamiento desencono desencuentro
  desenfado desenfrenamiento desenfreno desengaño desengrudamiento desenterrador desenterramiento
  desentonamiento desentono desentumecimiento desenvolvimiento deseo desequilibrio desfalco
  desfallecimiento desfiguramiento desfiladero desfloramiento desflorecimiento desgaje desgalgadero
  desgarbo desgarramiento desgarro desgarrón desgastamiento desgranamiento deshaldo desharrapamiento
  desheredamiento desherrumbramiento deshidratado deshonor deshospedamiento deshuesadero designio
  desistimiento desjuntamiento deslazamiento desleimiento deslizamiento deslucimiento
  deslumbramiento desmadejamiento desmandamiento desmantelamiento desmayo desmedro desmejoramiento
  desmembramiento desmenuzamiento desmeollamiento desmerecimiento desminado desmoldeo desmontado
  desmontaje desmoronamiento desmán desnivel desnudamiento desnudillo desnudismo deso desolladero
  desordenamiento desorejamiento desoxirribonucleico desoxirribonucleótido despacho
  despachurramiento despacito despalmador desparpajo desparramamiento despartidero despeamiento
  despecho despedazamiento despedimiento despegamiento despego despejo despeluzamiento desperdicio
  desperdigamiento desperfecto despertamiento despezo despeño despido despiezo despilaramiento
  despiojador desplantador desplazamiento despoblado despoblamiento despojamiento despojo
  desposeimiento desposorio despotismo desprecio desprendimiento desprestigio despropósito
  despulpador despulsamiento despuntador desquiciamiento desraspado destacamento destajador destajo
  destartalo destazador destello desterronamiento destiempo destierro destino destornillador
  destornillamiento destralero destripamiento destronamiento destroncamiento destrozo desuso
  desvalijamiento desvalimiento desvanecimiento desvaporizadero desvarío desvaído desvelamiento
  desvelo desveno desviacionismo desviamiento desvolvedor desván desvío desánimo detallismo detector
  detenimiento deterioro determinismo detrimento detrito deuterio devisero devocionario dextro deán
  diabeto diablillo diablito diablo diaconado diaconato diado dialectalismo dialecto dializador
  dialogismo diapasón diaquenio diarismo diaspro dibujo dicarboxílico diccionario dicharacho dicoreo
  dicroísmo dictado dicterio didelfo didimio dieciochismo dieciocho diecisiete diedro diego dietario
  diezmo diferido difumino digesto digestor diligenciero dilucidario diluvio dimensionamiento
  dimiario dimidor dimorfismo dinacho dinamismo dinamitazo dinamo dinamómetro dinastismo dinerillo
  dinero dingolondango dinosaurio dinoterio dintel dintorno diodo diplococo diplodoco dipolo
  diptongo direccionamiento disacárido disanto discernimiento disciplinazo discipulado disco
  discretorio discurso disenso disentimiento diseño disfavor disfumino disgusto disimulo disparadero
  disparatorio disparo dispendio dispensario dispondeo disquete distanciamiento distraimiento
  distrito disturbio disyuntor ditirambo divertimento divertimiento dividendo divieso divorcio diván
  diyambo diácono diálogo diámetro diésel dióxido do dobladillo doblaje doblamiento doblero
  doblescudo doblete doblón docetismo doctorado doctoramiento doctrinarismo doctrinero documento
  dodecaedro dogmatismo dogo dolador dolaje dolmán dolo dombo domesticado domicilio domingo
  dominguejo dominguillo dominio domo dompedro donatario donatismo donativo doncel dondiego
  donguindo donillero donjuanismo donjuán dopaje doradillo dorador dormido dormitorio dormán dornajo
  dornillero dornillo dorso dosel doselete dosillo dotador dovelaje dpto dragado drago dragoncillo
  dragonete dragón dramatismo drenaje drino droguete dromedario dropacismo druidismo dto dualismo
  dubio ducado ductor duelaje duelo duenario duerno dueto dueño dujo dulero dulzor dumidor dupdo
  duplicado duraluminio duraznero duraznillo durazno durillo duunvirato duunviro débito dédalo
  démelo déselo díctamo dígito dígrafo dímelo dínamo díptico dítono dómino dúo eccehomo echadero
  echadillo echamiento echazón echo eclecticismo eclíptico eco ecologismo economato ectodermo
  ecuador ecuatorianismo ecónomo edecán edicto edificio edredón efebo efectismo efecto efluvio
  efugio ego egocentrismo egotismo egoísmo ejemplario ejemplo ejercicio ejido ejército elaterio
  electorado electoralismo electro electrocardiógrafo electrodo electrodoméstico
  electroencefalógrafo electrolito electromagnetismo electroscopio electrón electuario elegido
  elemento elenco elevamiento elfo elitismo ello elogio elucidario elzevirio eléboro emanantismo
  embabiamiento embaimiento embalaje embaldosado embalsadero embalsamamiento embarazo embarcadero
  embarco embargo embarnecimiento embarrilador embasamiento embaucamiento embausamiento embazador
  embaído embebecimiento embelecamiento embelesamiento embeleso embellecimiento embetunado
  emblanquecimiento embobamiento embobecimiento embocadero embojo emborrachamiento emborrazamiento
  embotamiento embotellamiento embozo embravecimiento embreado embrollo embrujamiento
  embrutecimiento embuchado embudo embutido emenagogo emidosaurio emirato emolumento emoticono
  empacamiento empacho empadronamiento empalagamiento empalago empalamiento empalletado empapamiento
  emparedamiento emparejamiento emparrado emparrillado empastelamiento empecimiento empecinamiento
  empedrador empedramiento empegado empellón empeoramiento emperador empero emperramiento empesador
  empetro empeño empinamiento empirismo emplastamiento emplasto emplatado emplazador emplazamiento
  empleo emplomado empobrecimiento empolvoramiento emponzoñamiento emporio empotrado empotramiento
  emprendimiento empréstito empujón emulsor emuntorio enajenamiento enaltecimiento enamoramiento
  enanismo enardecimiento encabalgamiento encabezado encabezamiento encadenamiento encajador encaje
  encajonamiento encalabrinamiento encalladero encaminamiento encanallamiento encanecimiento
  encanijamiento encantamento encantamiento encanto encantorio encapotamiento encarado encaramiento
  encarcelamiento encarecimiento encargamiento encargo encarnamiento encarnizamiento encarrujado
  encartamiento encartujado encasamento encasamiento encasquillador encastillamiento encausto
  encauzamiento encañado encebadamiento encelamiento enceldamiento encenagamiento encendimiento
  encentamiento encepador enceramiento encerradero encerramiento encharcamiento enchiqueramiento
  enciclopedismo encierro encino enciso encofrado encogimiento encolamiento encomendado
  encomendamiento encomendero encomio enconamiento encono encontronazo encontrón encorvamiento
  encostillado encrespado encrespamiento encuadramiento encuartero encubrimiento encuentro
  encumbramiento encéfalo endemismo enderezamiento endeudamiento endiosamiento endoblado endocardio
  endocarpio endodermo endoesqueleto endoscopio endoso endospermo endotelio endriago endurecimiento
  enebro eneldo enero enervamiento enfadamiento enfado enfalcado enfaldador enfaldo enfermillo
  enfermo enflaquecimiento enfoscadero enfrascamiento enfrenamiento enfrentamiento enfriadero
  enfriamiento enfurecimiento enfurruñamiento enfurtido engallador enganchamiento engarnio engarro
  engatusamiento engazamiento engaño engendramiento engendro engeridor engollamiento engordadero
  engorro engranaje engrandecimiento engreimiento engrosamiento engrudamiento engrudo engurrio
  enhestador enhestamiento enjabonado enjalbiego enjalmero enjambradero enjaretado enjero
  enjoyelador enjuagatorio enjuiciamiento enjulio enjullo enladrillado enladrillador enlazamiento
  enlodamiento enloquecimiento enlosado enlosador enlucido enlucimiento enmaderamiento
  enmascaramiento enmohecimiento enmudecimiento ennegrecimiento ennoblecimiento enodio enojo
  enorgullecimiento enramado enrarecimiento enrasamiento enredijo enredo enrejado enriado
  enriamiento enriquecimiento enriscamiento enrizamiento enrojecimiento enrolamiento enrollamiento
  enronquecimiento enroscamiento ensalzamiento ensamblado ensamblador ensamblaje ensanchamiento
  ensangrentamiento ensayismo ensayo ensañamiento ensebado ensilado ensilaje ensimismamiento
  ensoberbecimiento ensordecimiento ensortijamiento ensuciamiento ensueño ensullo entablado
  entablamento entallamiento entarimado entarimador entarquinamiento entendimiento enternecimiento
  enterrador enterramiento entierro entintado entlo entoldado entonamiento entontecimiento
  entorchado entorno entorpecimiento entramado entreacto entrecasco entrecejo entrecomillado
  entrecoro entrecruzamiento entrecuesto entreforro entrelazado entrelazamiento entremetimiento
  entremijo entremiso entrenamiento entrenudo entrepiso entresijo entresuelo entresurco entretecho
  entretejimiento entretenimiento entretiempo entristecimiento entro entrometimiento entroncamiento
  entruejo entuerto entumecimiento enturbiamiento entusiasmo enunciado envalentonamiento
  envanecimiento envaramiento envejecimiento envenenamiento enverjado enviciamiento envilecimiento
  enviscamiento envoltorio envolvedero envolvedor envolvimiento envío enyesado eolito eperlano
  epicarpio epicedio epiceno epicentro epiceyo epiciclo epidiascopio epigastrio epilogismo epinicio
  episcopado episcopalismo episcopio episcopologio episodio epistolario epistolero epistolio
  epitafio epitalamio epitelio epílogo epíteto equilibrio equilibrismo equinoccio equinococo
  equinodermo equipaje equipamiento equipo equipolado equiseto eraje erasmismo erbio erebo
  eremitorio eretismo ergio ergotismo erguido erguimiento eritrocito erizamiento erizo ermitorio
  ermunio ero erotismo error eructo ervato esbardo esbatimento esbirro esbozo escabel escabro
  escabullimiento escafandro escajo escalafón escalamiento escaleno escalfador escalmo escalo
  escalofrío escalonamiento escalpelo escalplo escalón escamado escamel escamol escandallo
  escantillón escapo escapulario escarabajo escarabajuelo escaramujo escarbadero escarcinazo
  escardillo escariador escarificador escarlador escarmenador escarmiento escarnecimiento escarnio
  escaro escarpelo escarpiador escarpidor escarramán escarrio escarzador escarzano escaño escenario
  escepticismo escirro esclarecimiento escobajo escobilleo escobino escobio escobizo escobón
  escocimiento escodadero escogimiento escolano escolasticismo escollo escombro escomendrijo
  escondedero escondidijo escondido escondimiento escondrijo escopetazo escopetero escoplo escorbuto
  escorchado escordio escorredero escorredor escorrozo escotado escotillón escotismo escoyo escozor
  escribanillo escritorio escrofulismo escroto escrupulillo escrutinio escrúpulo escuadreo escuadrón
  escualo escualor escuderaje escudete escudo escuerzo escullador esculpidor escupidero escupitajo
  escupitinajo escurridero escurridor escurrimiento escálamo escándalo esenciero esfuerzo esgucio
  eslabonamiento eslabón eslizón esmaltado esmerador esmerejón esmerilazo esmero esmirnio eso
  esoterismo espaciador espaciamiento espacio espadachín espadero espadillazo espadrapo espadín
  espadón espaldarazo espaldarcete espaldón espalmador espalto espantajo espanto esparadrapo
  esparajismo esparavel esparaván esparcimiento esparragamiento espartillo esparto esparvel espasmo
  espato espaviento espectro espectrohelioscopio espectroscopio espectrógrafo espectrómetro
  espectáculo espejismo espejo espejuelo espeluznamiento espenjador esperanto esperiego
  espermatozoario espermatozoo esperpento espesamiento espesor espetaperro espeto espetón
  espicanardo espigueo espigón espinablo espinazo espinel espingardero espinillo espino espinosismo
  espionaje espirilo espiritismo espiritualismo espiritusanto esplendor esplenio espliego espolazo
  espolonazo espolón espondeo espongiario esponjado esponjamiento esporangio esporidio esporofito
  esporozoario esporozoo esportillero esportillo esportizo esportón espulgadero espumaje espumajo
  espumarajo espumero esputo espárrago espín espóndilo esqueleto esquematismo esquenanto esquero
  esquileo esquilero esquinanto esquinazo esquinco esquinzador esquirol esquisto establecido
  establecimiento establo estacazo estacionamiento estadero estadio estado estadojo estadounidismo
  estafermo estafilococo estajero estallido estamento estampido estancamiento estandorio estanquillo
  estaquero estaquillador estarcido estatalismo estatismo estatuderato estatuto estaño estelo
  estercolamiento estercolero estercuelo estereorradián estereoscopio estereotipo
  esternocleidomastoideo esternón estero esterol esterquero esterquilinio estertor esteticismo
  estetoscopio esteárico estiaje estibador estibio estilete estilicidio estilismo estilo estinco
  estipendiario estipendio estiramiento estirón estiércol esto estoicismo estolón estomaguero
  estopor estoqueador estoquillo estorbo estornino estornudo estrabismo estrado estragamiento
  estrago estragón estramonio estrangulamiento estrapalucio estraperlo estratego estrato
  estrechamiento estrechón estregadero estregamiento estrelladero estrellamiento estremecimiento
  estreno estreptococo estreñimiento estribadero estribillo estribo estribor estridor estro estrobo
  estrofanto estroncio estropajo estropicio estructuralismo estruendo estrujamiento estrépito
  estrógeno estuario estucado estuco estudio estufador estufido estupor estuprador estátor estéreo
  estímulo estío estómago esviaje esófago etalaje etano etanol eterismo etesio etileno etilo etílico
  eucalipto eufemismo eunuco euro euroescepticismo europarlamento euríbor eutiquianismo evangeliario
  evangelio evangelistero evento evo evolucionismo exabrupto exacerbamiento exaltamiento exceso
  exclusivismo excomulgador excremento excursionismo exhibicionismo existencialismo exoesqueleto
  exorcismo exordio exotismo expedicionero expendio experimento expillo expremijo expresionismo
  exprimidero exprimidor exterminio externado extracto extranjerismo extrarradio extravío
  extrañamiento extremismo exutorio exvoto eón fabriquero fabulario facilismo facistol factitivo
  facto factoraje facón fado faetón fago faisán fajamiento fajardo fajero fajín fajón falangismo
  falconete falcón faldellín faldistorio faldulario faldón falerno falisco fallecimiento falo
  falseamiento falseo falsete falsopeto fanatismo fandango fandanguillo fandulario faneguero fango
  fano faradio farallón faraón fardacho fardaje fardel fardo fario fariseo faro farol farolazo
  farolillo farro fascismo fascículo fastidio fatalismo fauno favor favoritismo febrerillo febrero
  fechador fedatario federalismo feldespato feminicidio feminismo fenecimiento fenogreco fenotipo
  fenómeno feriado fermentado fermento ferodo ferrador ferrero ferrete ferrimagnetismo ferro
  ferrocianuro fervor festejo festín festón fetichismo feto feudalismo feudo fiasco fibroblasto
  fichaje fichero fideicomiso fideo fiel fieltro fierro figo figurón figón fijativo filamento filete
  filibusterismo filibustero filipinismo filo filosofismo filtrado filtro filón finamiento
  financiamiento fingimiento finiquito fio fiofío fiordo firmamento firulete fisco fisgoneo fisio
  fito flagelo flamboyán flanco flato flautero flautillo flautín flechazo flechero fleco flequillo
  fletador fletamento flete flexo flexómetro flirteo flojel flojuelo floreado florecimiento floreo
  florete florilegio floripondio florín flotamiento flueco flujo flujómetro fluorhídrico fluoruro
  fluxímetro flósculo flúor foco fogaje fogonazo fogonero fogueo fogón fol folclor folgo folio
  foliolo follador follaje folleto folletín folículo folíolo fomento fondeadero fonendoscopio fonio
  fono fonocaptor forcejo forjado formaje formalete formalismo formato formol formulismo formón
  fornicio foro forraje forro fortalecimiento fortín forzamiento fosado fosfato foso fotograbado
  fotolito fotón fracaso fraccionamiento fragmento fragor frailecillo frailecito frailuco frambueso
  francolín frangollo franqueamiento franqueo franquismo frasco fratricidio frecuentativo fregadero
  fregajo fregamiento frenazo frenillo freno frentero freo fresador frescor fresnillo fresno fresón
  frezador frijol frio friso frisuelo frontispicio frontón frotamiento fruncimiento fruto fréjol
  fucilazo fuco fuego fuel fuelóleo fuero fulcro fulgor fulmínico fumadero fumado fumo funcionalismo
  funcionamiento fundacionismo fundamentalismo fundamento fundidor funículo furgón furor furriel
  fuselaje fusilamiento fusilazo fusor fustán futbol futurismo fármaco fárrago fénico féretro
  fórmico fósforo fútbol gabarrero gabarro gabinete gablete gabán gacel gachumbo gafete gaje gajo
  galancete galano galanteo galardón galayo galerno galero galeón galguero galicismo galillo galio
  gallardete galleguismo galleo gallero gallinazo gallino gallipavo gallito gallo gallón galopillo
  galopo galpón galvanismo galvano galápago galón gambito gamello gameto gametofito gamitido gamo
  gamonalismo gamusino ganapán ganchete ganchillo gancho ganglio garabato garaje garapullo garañón
  garbanzo garbanzuelo garbo garcero gardingo garete garfio gargajo gargarismo garguero garitero
  garito garitón garlito garranchazo garrancho garrapatero garrapato garrobo garrotazo garrotillo
  garrucho garrulo garrón garullo gasterópodo gasto gasógeno gasóleo gatazo gateamiento gatillazo
  gatillo gatunero gatuperio gauchaje gaussímetro gavilancillo gavillero gavilán gazapatón gazapo
  gaznatazo gazpachero gazpacho gazpachuelo gañido gañán gel gemido generalato generalísimo geniazo
  genio genocidio genotipo gentilismo gentío geocentrismo geranio germanio germanismo gerundio
  gerundivo gesto gibao gigantismo gilito gillete gimnasio gineceo girasol girino giroscopio
  gitanismo gladio glasto glifo globo glosario glucógeno glucósido glutamato glóbulo gnomo
  gnosticismo gobernadorcillo gobierno gobio gocho gofio gol golfín gollete golondrino golondro
  golpazo golpeo golpetazo golpete gondolero gongorismo goniómetro gonococo gordiano gordolobo
  gorgojo gorgor gorgorito gorgoteo gorjeo gorro goteo gotero gozo grabado gracejo grado graduador
  grafeno grafito grafo grajo gramaje gramo gramófono granadero granadillo grandor graneador granel
  granero granillo granito granizo grano granujo grao grasero gravitomagnetismo gravímetro graznido
  greguisco grelo gremio grigallo grillero grillete grillo griterío grito gro grosellero groso
  grosor grullo grumete grumo grupo grupúsculo gruñido gránulo guacamayo guachaje guadapero guaje
  guajillo gualardón gualdrapazo gualdrapero guamo guanaco guando guano guantazo guantelete
  guanábano guarapo guardabrazo guardafuego guardalado guardalobo guardamano guardapelo guardapolvo
  guardasol guarnecido guarnimiento guarrazo guarrero guascazo guayabo guayacán guayo guayuco
  gubilete gueldo gueto guijarrazo guijarro guijo guimbalete guindillo guindo guio guiso guisopillo
  guitarrazo guitarreo guitarrillo guitarro guiñapo guiño guro gurriato gurrufero gurullo gurumelo
  gusanillo gusano gusarapo gustazo gustillo gusto guzmán gálbano gárgaro género güicán haberío
  habitáculo habón hacecillo hacedlo hacelo hacete hachazo hachero hacho hachón hacimiento
  hacinamiento hado hadrón halago halcón halieto hallazgo hallullo halo hanzo hao harapo harinado
  harnerero harnero harneruelo harrado harrapo harriero hartazgo hastío hatajo hatijo hatillo hato
  havo hayedo hayo hayuco hazlo hebillaje hebrero hectogramo hectolitro hedonismo hedor hegelianismo
  helamiento helecho helenio helenismo helero helicón helicóptero helio heliograbado helioscopio
  heliotropio heliotropo heliógrafo helióstato helminto helor hemacrimo hematermo hematozoario
  hembraje hemiciclo hemisferio hemistiquio hemorroo hemíptero henasco henazo henchimiento
  hendimiento heno henrio heptacordo heraldo herbaje herbajero herbato herbero hercio heredamiento
  herimiento hermafroditismo hermafrodito hermanamiento hermanazgo hermandino hermanuco hermetismo
  hermoseamiento heroísmo herpetismo herpo herradero herrador herraje herrerillo herrero herreruelo
  herrete herrezuelo herrón hervidero hervido hervidor hervor hesperidio heterodino hexacoralario
  hexacordo hexaedro hiato hibierno hibisco hibridismo hibuero hicaco hidrargirio hidrargirismo
  hidrargiro hidrato hidrocarburo hidroclorato hidrocloruro hidrofilacio hidromasaje hidromel
  hidrometeoro hidromiel hidroplano hidrosilicato hidroxilo hidrógeno hidróxido hielo hieratismo
  hierbajo hierro higadillo higo higroscopio higrómetro higuerón hijadalgo hijato hijodalgo
  hijuelero hilacho hiladillo hilado hilemorfismo hilero hilillo hilo hilomorfismo hilván himeneo
  himenóptero himnario himno hinchamiento hinchazón hincho hinduismo hinojo hintero hipermercado
  hipertexto hipervínculo hipido hipismo hipnotismo hipo hipocampo hipocausto hipocentauro
  hipocentro hipocondrio hipogastrio hipogrifo hipomoclio hipopótamo hiposulfito hiposulfuroso
  hipotiroidismo hipotálamo hipódromo hirco hircocervo hirsutismo hisopazo hisopillo hisopo
  hispanismo hispanoamericanismo histerismo historicismo histrionismo hobo hocete hocico hocino
  hogaño hojalatero holco holgadero holgorio hollejo hollín holocausto holostérico holotúrido
  hombracho hombrecillo hombrillo hombro hombrón homenaje homicidio homicillo homiliario hominicaco
  honcejo hondazo hondero hondijo hondón hongo honor honramiento horado horcajo horco horcón hormazo
  hormero hormigo hormigueamiento hormigueo hormigón hornacero hornacho hornazo horneado hornillo
  horno horrero horror hortolano horuelo horóscopo hospedaje hospedamiento hospicio hostiario
  hostigamiento hotel hoto hoyo hoyuelo hozadero huaco huaico huairuro huango hucho huebrero
  huecograbado huelgo huerto huiro humanismo humanitarismo humarazo humazo humero humilladero humo
  humor humoralismo humorismo hundimiento huraco huracán hurgamiento hurgonazo hurgonero hurguete
  huronero hurraco hurto husero husillero husillo husmo huso hábito hágalo háganlo hálito házmelo
  háznoslo hígado hórreo húmero iberismo icaco icho icono iconostasio icor icosaedro ictiosauro
  ictérido idealismo ideario idilio idiotismo igualamiento iguánido ilergete ilotismo iluminismo
  ilusionismo ilícito imaginero imoscapo impacto impaje impedimento imperfecto imperialismo imperio
  implemento impluvio importantillo impresionismo improperio impto impudor impulso imán incausto
  incendio incensario incenso incesto incienso incitamento incitamiento inclinado inconformismo
  incremento incultismo incumplimiento incurrimiento incurso indecisorio indecoro independentismo
  indeterminismo indicio indiferentismo indigenismo individualismo indosillo inducido inducimiento
  indultario indulto indumento industrialismo infantado infanticidio infarto infernáculo infiel
  infiernillo infierno infinitivo infinito influjo informado informativo infortunio inframundo
  infrasonido infundio ingenio inglete ingreso inhalador inicio injerto inmaterialismo innatismo
  innaturalismo inquinamento insecto inserto insomnio instinto instituto instrumento insulto
  integrado integrismo intelecto intelectualismo intercalaje intercambiador intercambio interciso
  intercolumnio intercomunicador intercostalazo interdicto interfono interludio interlunio
  intermedio internacionalismo internamiento internuncio interrogatorio intersticio intervalo
  intervencionismo intestado intimismo intransitivo introito intrusismo intérprete inundado
  inventario invento invernadero invierno involucro inyector iridio irracionalismo irrealillo
  irrealismo irrespeto irrigador irritamiento islamismo islario isocronismo isomorfismo istmo
  isópodo isótopo italianismo iterbio itrio iusnaturalismo ivierno jabalín jabardillo jabardo
  jabillo jabino jabonado jaboncillo jabón jacinto jaco jacobinismo jadeo jaguarzo jaldo jaleco
  jaleo jalifato jalmero jalón jambaje jamelgo jamete jamón jansenismo jaquel jaquero jaquimazo
  jaquimero jaramago jaramugo jarano jarazo jardín jarillo jarrazo jarrete jarro jarrón jateo jato
  jazminero jazmín jeito jerbo jergón jeringatorio jeringazo jetazo jicarazo jiguilete jijallo
  jileco jilguero jimio jinebro jinete jinjolero jipismo jiquilete jirón jobo jofor jolgorio jolito
  jonrón jorco jordán joropo jorro jovenado jovenete joyel joyelero joyo juanete juanetero juanillo
  jubete jubetero jubileo jubillo jubo jubonero jubón judaísmo juego jugalo jugo juguete jugueteo
  juicio julio julo jumento junco junio junquillo juntorio juramento juratorio jurel jurgo juro
  jusello justiciazgo justillo juzgado jícaro jínjol júbilo kantismo kilo kilociclo kilogramo
  kilográmetro kilolitro kilopondio kilovatio kilómetro kiosco krausismo laberinto labio labiérnago
  laboratorio laboreo laborismo laburo laconismo lacrimatorio lactato lacticinio lactucario
  lacunario ladierno ladillo lado ladrido ladrillador ladrillazo ladrillejo ladrillo ladronicio
  lagarejo lagarero lago lagopo lagunajo lagunazo laicismo lambel lambeo lamelibranquio lamento
  lampazo lampreazo lamín lancero lancetazo lancetero lanchaje lanchazo lanchero lancho lanchón
  landgraviato langostino languor lansquenete lantano lanterno lantánido lanzafuego lanzamiento
  lanzazo lapacho lapicero lapo larario lardo largometraje largor laringoscopio laserpicio lastimado
  latastro latido latifundio latifundismo latigazo latiguillo latinajo latinismo latirismo
  latitudinarismo latonero latrocinio latín latón laudemio laudo laurel lauro lauroceraso lavabo
  lavadero lavaje lavajo lavamiento lavanco lavatorio laxamiento laxismo lazareto lazarillo lazo
  lebrato lebrel lebrillo lebroncillo lebrón leccionario lechino lecho lectisternio lectorado legado
  legador legajo legisperito legitimado lemario lembario lembo lemnisco lendrero lenguado lenguaje
  lenocinio lentigo lentisco lenzuelo leo leonero leopardo leotardo lepidio lepidóptero leptón
  lesbianismo letargo letuario leuco leucocito levador levantamiento leviatán levirato lezdero leño
  libamiento libatorio libelo liberalismo libertinaje libido libracho libraco libramiento libratorio
  librazo librecambio librecambismo librejo librepensamiento librete libreto librillo licaón
  licenciadillo licenciamiento liceo licopodio licor lictor liderato liderazgo liebratico lienzo
  ligado ligamento ligamiento ligazón ligio lignito ligustro lilao limaco limazo limbo limo
  limoncito limón linaje linao linchamiento lincurio lindazo lindel lineamento lineamiento
  linfatismo linfocito lingotazo linguete linimento linimiento linio lino lintel linternazo linuezo
  linóleo lio lirio lirismo lironero lirón listel litargirio literero litigio litio litro lituo
  livor lizo llamado llamamiento llanto llapingacho llenado lloredo lloro llovido lloviznado
  lobanillo lobarro lobato lobezno localismo localizador locro locutorio lodo lofobranquio logadero
  logaritmo logo logogrifo logotipo logro lombardero lombo lomillo lomo loor loquero loriguillo loto
  lucentor lucharniego lucillo lucimiento lucro ludibrio ludimiento luello lugano luismo lujo
  lulismo lumbago lumbo lumiaco luneto lunfardismo lunfardo lupulino luquete lusitanismo lutecio
  luteranismo luto ládano látigo láudano lázaro légamo lío lípido lóbulo lúpulo mabolo macaco
  macadán macanazo macarelo macareo macarro macarrón macelo maceramiento macetero machacado
  machaqueo machero machetazo machismo machucamiento machuelo machón macillo macondo macro
  macrocosmo macuquero macuto madapolán maderaje maderamiento madero mador madreclavo madrinazgo
  madroncillo madroño maduradero maestrazgo maganel maganto magisterio magnesio magnetismo magneto
  magnetoscopio magnetrón magnetófono magnetómetro magnicidio maguillo magujo magullamiento magüeto
  mahometismo maicillo maimonismo maimón mainel majaderico majaderillo majaderito majamiento majano
  majarete majoleto majuelo malabarismo malacopterigio malbaratillo malcocinado malcoraje malecón
  maleficio maletero maletín malhojo malhumor mallete malleto mallo malogramiento malojero malojo
  malparto malsín maltrapillo maltratamiento maltrato maltusianismo malvavisco maléolo mamarracho
  mambo mameluco mamotreto mamparo mamperlán mamporro mampostero mamífero manato mancamiento
  manchador mancillado mandamiento mandato mandilete mandilón mando mandrachero mandracho manejo
  mangajarro manganeso mango mangorrillo manguero manguitero manguito manicomio manicordio
  manierismo manigero manigordo maniluvio manipuleo maniquete maniqueísmo manjarete manobrero manojo
  manoseo manotazo mansionario manteamiento mantel mantelado mantelete mantelo mantenimiento manteo
  mantequillero mantillo manto manubrio manumisor manutigio manzanillo manzano manómetro
  maquiavelismo maquillaje maquinismo marabuto marasmo maratón marañón marbete marcaje marcapaso
  marceo marchamero marchitamiento marco mardano mareaje mareamiento maremagno maremoto marengo
  mareo maretazo margraviato maricón maridaje maridazo maridillo marido marimacho marinaje
  marinerazo marinismo marioso mariposado mariscalato marisco marismo marisqueo marjoleto marmolillo
  marmosete maro marojo marquesado marraguero marramao marrasquino marrazo marrillo marro marronazo
  marrubio marrón marsupio martelo martillazo martillero martillo martinenco martinete martinico
  martirio martirologio martín marueco marullo marxismo marzo marzoleto marón masaje mascabado
  mascadijo mascarón masculillo masetero maslo masoquismo masovero masteleo mastelerillo mastelero
  masto mastranto mastranzo mastuerzo mastín matacán matadero matafuego matalotaje matapalo
  matapollo matapolvo matasiete matematismo materialismo matico matihuelo matojo matonismo matorro
  matriarcado matricidio matrimonio maullido mauseolo mausoleo mayeto mayido mayo mayor mayoradgo
  mayorazgo mayordomo mazapán mazazo mazdeísmo mazo mazonero mazorgano meadero meado meandro meato
  mecanicismo mecanismo mecato mecedero mecenazgo mechazo mechero mechoacán mechón meconio
  mediastino mediator medicamento medicastro medicinamiento medicucho medievo medioevo mediomundo
  mediquillo medro megalito megaterio megavatio megáfono mejicanismo mejido mejillón mejoramiento
  melampo melandro melcochero melgacho meliloto melito melloco melocotonero melocotón melojo
  meloncete meloncillo melón membrete membrillero membrillo memento memorismo menaje mendelismo
  mendrugo menestrete mengajo menguamiento meningococo menino menisco menologio menorete menoscabo
  menosprecio mensaje mensáfono mentastro mentidero mentol mentón menudillo menuzo meollo mercadillo
  mercado mercantilismo mercurio mercurioso merecido merecimiento merendero mergo merlo merlín
  mesenterio mesiado mesianismo mesiazgo mesillo mesmerismo mesnadero mesocarpio mesodermo mesonaje
  mestizaje mesón metabolismo metabolito metacarpo metacentro metadato metalario metalenguaje
  metamorfismo metano metanol metaplasmo metatarso metazoo meteco meteorismo meteorito meteoro
  metidillo metilo metimiento metodismo metomentodo metrallazo metro metrónomo mexicanismo mezclado
  mezclamiento micado micelio michelín michino micho mico micro microbio microcircuito micrococo
  microcontrolador microcosmo microcurrículo microfaradio microorganismo microprocesador microscopio
  microsporidio microsurco microtúbulo micrófono micrómetro miedo miembro miguelete mijero mijo
  milagro milano milenarismo milenio miligramo mililitro militarismo millardo millo millón milán
  milímetro mimetismo mimeógrafo mimo minado mineraje mingaco mingo minifundio minino minio
  ministerialismo ministerio minuendo minuete minutario minutero minuto mio miocardio miquelete
  miquero mirabel mirabolano miradero miraglo miraguano miramiento mirasol miriópodo mirlamiento
  mirlo mirobálano mirto miruello misacantano misario misionario mistagogo misterio misticismo
  mitadenco mitayo mito mitridatismo mitridato mitín mitón moblaje mocador mocarro mocasín mocero
  mocete mochazo mochete mochillero mochuelo modelado modelo moderantismo modernismo modillón modio
  modismo modisto modo modorrillo modrego moflete mogrollo moharracho moho mojel mojete mojinete
  mojo mojonero mojón mol molcajete moldeado moldeamiento moldeo molero molibdeno molido molimiento
  molinete molinillo molinismo molino molinosismo molledo mollero mollete molondro molusco momentito
  momento momo monacato monacillo monacordio monago monaguillo monaquismo monarquismo monasterio
  mondejo mondongo monedado monedaje monedero mongol mongolismo moniato monicaco monillo monipodio
  monismo monitoreo monocasco monocloroacético monocordio monocultivo monofisismo monogenismo
  monolito monometalismo monomiario monomio monopatín monoplano monopolio monosabio monosacárido
  monotelismo monoteísmo monotipo monotípico monseñor monstruo montadero montaje montanero
  montanismo montantero montañismo monteador montesco montonero montículo montón monumento monólogo
  monóxido moquero moquete moquillo mor morabetino morabito morabuto morago morapio morato moratón
  morbo morcacho morcajo morciguillo morcuero morcón mordimiento mordisco morenero morenillo
  morenito moretón morfinismo morfo morillero morillo morito mormonismo morojo morreo morrillo morro
  morrocoyo morrongo morrón morterete mortero morteruelo morucho morueco moruro moscabado moscardón
  moscatel moscón mosqueador mosquero mosquetazo mosquete mosquetero mosquitero mosquito mostacero
  mostacho mostachón mostajo mostazo mostillo mosto motel motete motociclismo motorismo motín motón
  movimiento moyuelo mozalbete mozalbillo moño mtro mucilago mucílago mueblaje muellaje muergo
  muermo mueso muestrario muestreo mugido mugor mugrero mugrón muguete mujerero mulatero muletero
  muleto muletón mullido mulo multiculturalismo multiplicando multiuso multímetro mundillo
  mundonuevo municionamiento municipio murallón murceguillo murceo murcigallero murciglero
  murciégalo murciélago murecillo muriato muriático murmullo murmureo murmurio muro murueco museo
  musicastro musiquero musivo muslo mustaco mutismo mutualismo muérdago muérgano muñeco muñidor
  muñón muón mármol mástel método mín módulo mújol múleo músculo nababo nabato nabo nacascolo
  nacatete nacimiento nacionalismo nacionalsocialismo nadadero naftaleno nalgatorio nanómetro nao
  napelo napoleón narango naranjo narcisismo narciso narcotismo narcotráfico nardo narvaso nasardo
  naso nastuerzo natrón naturalismo naturismo naufragio nautilo navajazo navajeo navajonazo navajón
  navanco navazo naviculario navío nazismo nectario nefelismo negamiento negociado negocio negozuelo
  negrete negrillo negror negundo neldo nelumbio nelumbo nematelminto nematodo neobarroco
  neocatolicismo neoclasicismo neodimio neologismo neoplatonicismo neoplatonismo neopositivismo
  neopreno neperiano nepotismo neptunio neptunismo nervezuelo nervio nerviosismo nerón nestorianismo
  neumococo neuroepitelio neuroesqueleto neuróptero neutrino neutrón nevazo nevero nexo neón niazo
  nicho nicotinismo nicotismo nido niego nihilismo ninfo niobio nioto niquelado niquiscocio
  nispolero nito nitrato nitrito nitro nitrógeno nivel nobel nochizo noctambulismo nodo nomadismo
  nombramiento nomenclador nomenclátor nominalismo nomo nonio nosocomio nosticismo notariato
  noticiario notocordio notro novenario noviazgo noviciado novillo novilunio noúmeno nro nubarrón
  nucleico nucleido nucleón nucleótido nuco nudillo nudismo nudo nuevo numerador numo numulario
  nuncio nuncupativo nutrimento nutrimiento nuégado nícol níquel níspero nódulo núcleo número
  obedecimiento obelisco obispillo obispo obituario objecto objeto oblicuángulo obraje obrerismo
  obrón obscurantismo obscurecimiento obsequio observatorio obstruccionismo obstáculo obtusángulo
  ocaso occipucio ocelo ocho ocio ocluso octacordio octaedro octano octavario octeto octocoralario
  ocultismo ocumo océano odeón odio ofertorio oficio oficionario ofidio ofrecimiento oftalmoscopio
  ofuscamiento ogro ohmio ojanco ojaranzo ojeador ojeo ojete ojeteado ojito ojo olaje oleaje
  oleastro oleico olelo oleoducto olete olfato oligisto oligoelemento olio olivastro olivero
  olivillo olivino olivo ollado ollao olmedo olmo olvido olíbano ombligo ombliguero omento omero
  omóplato onagro onanismo oncejo ondeado ontologismo opio opobálsamo oportunismo oprobio optimismo
  opérculo opúsculo orangután orario oratoriano orcheliano orco ordenamiento ordenando ordeño
  oreoselino orfanato orfanatorio orfeón orfo organero organicismo organillo organismo orgasmo
  orgullo orgánulo orientalismo orificio origenismo orillo ormino ornamento ornato ornitorrinco
  oropel oropelero orto ortogonio ortóptero orujo orzuelo oráculo orégano orín orónimo osario
  oscilador osciloscopio oscurantismo oscurecimiento osero osezno osezuelo osmazomo osmio oso
  ostiario ostracismo ostro ostrón ostugo otero oto otorgamiento otoscopio otoño ovario overol
  oviducto ovillejo ovillo oviscapto oxalato oxidrilo oxigonio oxiuro oxígeno ozono oídio oído oílo
  pabellón pabilo pacifismo pacto padecimiento padrastro padrazo padrenuestro padrinazgo padrino
  padrón paganismo pagel pagro paico paisaje paisajismo paisanaje pajarito pajarraco pajazo paje
  pajecillo pajel pajo pajuzo palabreo palacete palacio paladio paladín palafito palafrenero
  palahierro palamallo palanganero palangrero palanquín palastro palatinado palazo palco paleoterio
  palero paletazo paletón palillo palimpsesto palio palisandro palito pallete palmentero palmetazo
  palmito palmo palo palomino palomo palotazo palpamiento palpo paludamento paludismo palumbario
  pambazo pampanaje pamporcino panadizo panamericanismo panarizo panco pancracio pandeo panderazo
  panderetazo panderete pandero pandillaje panecillo panel paneslavismo panetón panfilismo panfleto
  pangermanismo paniaguado panislamismo panizo pano pantallazo pantalón pantano panteísmo panteón
  pantomimo pantuflazo pantuflo panucho panículo papado papafigo papagayo papayo papeleo papelerío
  papelillo papelonado papelorio papelucho papialbillo papiro papirotazo papismo paquidermo
  parabolano paracaidismo paracetamol paracleto paracronismo paradero paradislero paradón paragón
  parahúso paraje parajismo paralaje paralelepípedo paralelismo paralelogramo paramento parancero
  parangón paraninfo paranínfico parapeto parapoco pararrayo parasemo parasismo parasitismo parasol
  parazonio paraíso parchazo pareado paredón parentesco pargo parhelio paritorio parlamentarismo
  parlamento parlatorio parloteo parnaso paro paroxismo parpadeo parqueadero parricidio participio
  particularismo partidismo partidor partimiento parvero parvulario paráclito parágrafo parámetro
  parón pasacaballo pasadillo pasadizo pasaje pasajuego pasamano pasatiempo pascasio pascuero
  paseadero paseo pasillo pasionario pasionero pasito pasmo pasquín pastadero pastel pastelillo
  pastelón pastero pastillero pastoforio pasturaje pastón patacón pataje pataleo patanco patao
  pateamiento patetismo patialbillo patinadero patinaje patinazo patinete patinillo patio
  patriarcado patriciado patrimonio patrioterismo patriotismo patrocinio patronato patronazgo
  patronero patrono patuco patán patíbulo patín pauperismo pautado pavezno pavimento pavipollo
  pavonazo pavor pavón pazo pañete paño pañol pañuelo pbro peaje peajero pebetero pecado pececillo
  pechicolorado pechirrojo pecho pecio peciolo peculio pecíolo pedacillo pedantismo pedazo
  pedestrismo pedicelo pedido pediluvio pedimento pedo pedrejón pedrero pedrisco pedrisquero pedro
  pedrusco pedáneo pedúnculo pegadillo pegado pegador pegamento pegamiento pego peguero peinazo
  peinecillo peinetero pejegallo pejepalo pejesapo peladillo pelagianismo pelagoscopio pelaje
  pelambrero pelargonio peldaño pelecho pelete peliculón peligro pelillo pellejo pellico pellizco
  pello pellón pelo pelotazo peloto pelotón peltrero penacho penador pencazo penco pendejo pendolaje
  pendolario pendolón penol pensado pensamiento pensionario pentacordio pentaedro peonaje pepinillo
  pepino peplo pequeñín peralejo perborato percebimiento perchel perchero percloruro percocero
  percusor percutor perdigón perdimiento perdón pereciendo perecimiento peregrinaje perencejo
  peretero perfeccionamiento perfumadero pergaminero pergamino pergenio pergeño periambo periantio
  perianto pericardio pericarpio peridoto perifollo perigallo perigeo perigonio perihelio perillo
  perineo periodicucho periodismo periodo periodonto periostio peripato periplo periquete periquillo
  periscopio perisodáctilo peristilo peritaje peritoneo perjuicio perjurio permanganato permiso
  pernigón pernio perno pero perojo perol peronismo perpalo perrezno perrillo perroquete
  perseguimiento personaje personalismo personero perspectivo pertenecido pertiguero peruanismo
  pervertimiento perímetro período peróxido pesaje pesario pescado pescozón pescuezo pesebrejo
  pesillo pesimismo peso pestillo petalismo petardero peticano petillo petirrojo peto petrel
  petróleo pezuelo pezón peñasco peñazo peñón peón piano picacho picadero picadillo picador picafigo
  picaflor picapedrero picapuerco picarrelincho picarro picazón pichel pichón pico picolete picor
  picotazo picotillo picrato pidientero piejo pielero pienso pietismo piezgo piezoeléctrico pigargo
  pigmento pilastrón pilatero pildorero pillaje pillopillo piloncillo pilotaje piloto piltro pilón
  pimentero pimentonero pimentón pimiento pimpido pimpollo pimpón pinastro pinatero pinato
  pincarrasco pincel pinchazo pingajo pinganello pinganillo pingopingo pinillo pinito pinjado
  pinnípedo pinocho pinol pinolillo pinrel pinsapo pintacilgo pintadillo pinzón pináculo piojillo
  piojo piojuelo piopollo piorno pipirigallo pipiripao piporro piquero piquete piquetero piquituerto
  piquín piragüismo pirlitero piro piroclasto pirofilacio pirograbado piropo piroxeno pirquinero
  pirriquio pirronismo pisasfalto piscinazo pisco piso pisotón pistachero pistacho pistadero pistilo
  pisto pistolero pistoletazo pistolete pistraje pistón pitaco pitancero pitanguero pitao pitido
  pitillo pitreo pitón piulido pixel pizarrero pizarrín pizarrón pizpierno pizpitillo piélago piñón
  placebo placimiento plafón planchazo planchón planco planeador planeamiento planisferio plantado
  plantaje plantario planteamiento plantel plantón plaquín platelminto platillo platino platirrino
  plato platonismo platón plauso plaustro playazo plazo plañido plebiscito plectognato plectro
  plegado plegamiento pleguete pleito plenilunio pleonasmo plesiosauro pleuronecto plexo pliego
  plieguecillo plinto plomazo plomero plomo ploteado plumaje plumajero plumario plumazo plumero
  plumín plumón pluralismo pluriempleo pluscuamperfecto plutonio plutonismo pluviómetro plátano
  poblacho poblado poblamiento poblazo pobo pobrero pobreto pobrismo pocero pocillo podenco
  podenquero poderío podio podrecimiento podridero podrigorio podrimiento podómetro podón poemario
  poetastro pol polariscopio poleo poliedro poliestireno polietileno poligenismo polimorfismo
  polinomio polio polipasto polipero polipodio polisacárido polispasto politeísmo politicastro
  politraumatismo poliuretano polizón pollancón pollo polluelo polo pololo polonio polvillo polvo
  polvoreamiento polvorín polímero polímetro pomelo pomo pompón ponimiento pontaje pontazgo
  pontezuelo pontificado ponto pontonero pontín pontón popamiento populacho populazo poquito porcel
  porcentaje porcipelo porfolio porgadero porno poro porquerizo porrazo porrillo porrino porrón
  porsiacaso portachuelo portaequipaje portafolio portalero portalón portamanteo portanario
  portantillo portaobjeto portaventanero portazgo portazguero portazo portegado portento portezuelo
  portichuelo portillo portuguesismo portulano portón posesionero posgrado posibilismo
  posicionamiento positivismo posliminio poso pospelo posprocesamiento postelero postemero postgrado
  postigo postillón postliminio postor postrero postrimero postín posón potaje potasio potenciómetro
  potentado potero potorillo potorro potrero potro poyo pozalero pozanco pozo pozuelo practicaje
  prado pragmatismo praseodimio prasio preaviso prebendado prebostazgo precepto precinto precio
  preciosismo precipicio precipitadero precálculo predicado predicamento predio predominio prefacio
  prefecto prefijo pregrado pregón prejuicio prelado premio prendamiento prendedero prendedor
  prendimiento prensado prensero preparamento preparamiento preprocesamiento prepucio prepósito
  prerrafaelismo prerromanticismo presagio presbiterado presbiterato presbiterio presbítero
  presentero presentimiento presepio presidario presidencialismo presidio prestado prestigio presto
  pretenso pretexto pretinazo pretinero pretor pretorianismo preventorio preámbulo priapismo priego
  primazgo primiclerio primor primordio principado principio prioradgo priorato priorazgo
  priscilianismo prisco prisuelo privadero privilegio pro probabilismo proboscidio procapellán
  procedimiento procerato procesador procesamiento procesionario proceso procinto procordado
  prodigio producto proemio profanamiento profesionalismo profesorado profetismo progresismo
  progreso prohibido prohijamiento proletariado prolijo prolongamiento promedio prometimiento
  promontorio pronominado prontuario pronunciamiento pronóstico propano propretor propósito
  prorrateo prosaísmo proscenio proseguimiento proselitismo prosimio prostíbulo prosélito
  protagonismo protagónico proteccionismo protectorado proteo protestantismo protio protocloruro
  protocolo protomedicato protomédico protonotario protosulfuro prototipo protozoo protutor protón
  provecho proveimiento provento provenzalismo proverbiador proverbio provicero providencialismo
  provincialismo provincianismo proviso provisor proxenetismo proyector pruno prurigo prurito
  prusiato préstamo prójimo prólogo prúsico psiquismo psitacismo publicano pucherazo puchero pucho
  pudio pudor pudridero pudridor pudrigorio pudrimiento puerperio puerro puerto puertorriqueñismo
  pufo pugilato pugilismo pujamiento pulgón pulidero pulimento pulmonado pulmón pulpejo pulpo pulso
  pulverizador pundonor pungimiento puntaje puntazo puntido puntillado puntillazo puntillero
  puntillo puntito punto punzonado punzón pupilaje purgamiento purismo puritanismo putero puterío
  putón puyazo puzol puñado puñetazo puñete puño pábilo pábulo pámpano páramo párpado párrafo
  párroco péptido pértigo pétalo pícrico píloro píxel pólipo pómulo pórtico pósito púlpito quebracho
  quebradero quebradillo quebramiento quebrantamiento quebranto quejido quejigo quelonio quemado
  quemamiento quemazón queroseno quersoneso querubín quesillo quesito queso quicio quiebro quietismo
  quijero quijo quijongo quijotismo quillango quilo quilombo quiltro quimio quimo quimono quinao
  quinchoncho quindenio quinete quinismo quino quinquefolio quinquenio quinquillero quintero
  quinteto quintillo quintín quiosco quirquincho quirófano quiróptero quisco quitamiento quitasol
  quitasolillo quitrín quitón rabadán rabanillo rabel rabihorcado rabillo rabinismo rabino rabo
  rabopelado rabotazo racamento racimo raciocinio racionalismo racionamiento racionero racismo racor
  radiador radicalismo radiocasete radioisótopo radiolario radiorreceptor radioteatro
  radiotelescopio radiotransmisor radián radón raijo raimiento rajadillo rajador rallo ramaje
  ramalazo ramalillo ramblazo ramblizo ramero ramillete ramio ramito ramo ramojo rampete ramujo
  ramón ranacuajo rancho rancor rango rano ranquel ranúnculo rapacejo rapado rapamiento rapapolvo
  raposo rapto rapónchigo raquitismo rascacio rascador rascalino rascamiento rasero rasete rasgo
  rasgueo rasguño rasgón rasoliso raspadillo raspado raspador raspajo raspamiento rasponazo raspudo
  raspón rastreo rastrillado rastrillaje rastrillo rastro rastrojo ratio ratito rato ratón rayadillo
  rayador rayero rayo rayuelo rayón razonamiento raño rdo reactor reagrupamiento realejo realete
  realillo realismo realito reaseguro rebajamiento rebalaje rebanco rebarbado rebasadero
  rebatimiento rebato rebaño rebeco rebencazo reblandecimiento rebocillo rebociño rebojo rebolledo
  rebollo rebordeador rebosadero rebosamiento rebozo rebullicio rebumbio rebuscamiento rebusco
  rebuzno recado recalentamiento recambio recargador recargo recato recatonazo recaudamiento recazo
  recelador recelamiento recelo receptáculo receso recetario rechazamiento rechazo rechinamiento
  rechinido rechupete reciario recibido recibimiento recibo reciclaje reciclamiento recinto recitado
  recitativo reclamo reclinatorio reclusorio reclutamiento recodadero recogedero recogimiento
  recolector reconcentramiento reconcomio reconocimiento recontamiento recontento recorrido
  recortado recostadero recoveco recrecimiento recremento recreo recriador recrudecimiento rectorado
  recuadro recuaje recubrimiento recudidero recudimento recudimiento recuento recuentro recuerdo
  recuero recurso redaño rededor redescubrimiento redoblamiento redol redomazo redondel redondeo
  redondillo redopelo redor redro redrojo redropelo redroviento redruejo reducimiento reducto
  reduvio reemplazo reencuentro reenganchamiento refajo refectorio referendario referendo
  refinamiento reflorecimiento reflujo reformismo reforzamiento refractor refranero refregamiento
  refrenamiento refrendario refrescamiento refresco refrigerio refrán refuerzo refugio regadero
  regajo regalamiento regalero regalillo regalismo regalo regateo regato regazo regañado regaño
  regicidio regido regimiento regionalismo registro reglaje reglamento reglón regocijo regodeo
  regolaje regoldo regomello regomeyo regreso reguero reguetón reguilete regusto regüeldo
  rehacimiento rehalero reherimiento rehiladillo rehilamiento rehilero rehilete rehinchimiento
  rehundido rehíncho reinado reino reintegro rejado rejero rejo rejonazo rejoncillo rejuvenecimiento
  rejón rel relacionero relajamiento relanzamiento relativismo relato relevamiento relevo relicario
  relicto relinchido relincho relindazo reliquiario rellano relleno relámpago remamiento
  rematamiento remedio remedo remellado remeneo remiendo remilgo remitido remo remocho remojadero
  remojo remojón remolimiento remolino remolón remontado remontamiento remoquete remordimiento
  removimiento remozamiento remudamiento renacimiento renacuajo rencor rendaje rendajo rendimiento
  renegado rengadero renglón reno renuevo renunciamiento renvalso reojo reostato repajo repapo
  reparamiento reparo repartimiento repecho repelo repeluco repeluzno repertorio repeso repinaldo
  repiquete replanteamiento replicato repollo reportaje reportamiento reporterismo reposadero
  repositorio reposo republicanismo repudio repullo requebrajo requemamiento requerimiento requiebro
  requisito resabio resalto resalvo resarcimiento resbalamiento resbalón rescaño rescoldo rescripto
  rescrito reseco resentimiento reservorio resfriado resfriamiento resguardo residuo resignatario
  resistero resistidero resistor resol resoplido respaldo respecto respeto respiradero
  resplandecimiento resplandor resplendor responsorio resquebrajamiento resquemo resquemor resquicio
  restablecimiento restallido restaño resto restregamiento restringido restrojo resucitado resudor
  resuello resultado resultando resurgimiento retablo retardo retejador retel retenimiento
  retesamiento retintillo retintín retiramiento retiro reto retor retorcido retorcijo retorcimiento
  retornamiento retornelo retorno retortijón retoño retractilado retracto retraimiento retranquero
  retraso retrato retrete retro retroceso retrovisor retículo reumatismo revanchismo revelador
  revelamiento revenimiento reventadero reventador reverbero reverso revesino revestido
  revestimiento revezo reviejo revientacaballo revisionismo revividero revolcadero revolcón
  revoltijo revoltillo revoltón revolvedero revolvimiento reyezuelo rezado rezago rezno rezo rezongo
  rezumadero rezón reñidero reóstato riacho riachuelo riatillo ribazo ribero ribete ribonucleico
  ribonucleótido ricino ricio riego riel riesgo riflero rigodón rigor rigorismo rimero rincón
  ringlero ringorrango rio ripiao ripio riso ristrel ritmo ritualismo rizón rizópodo riñón roatán
  robadizo robeco robezo robledo robo robredo robustecimiento rocadero rocambor rociador rociamiento
  rocino rocín rocío rocódromo rodaballo rodaje rodamiento rodancho rodapelo rodeabrazo rodelero
  rodeo rodete rodezno rodillazo rodillo rododendro rodomiel roete rojete rojillo rol roleo rollito
  rollo romadizo romanador romanato romancillo romanero romanismo romanticismo rombo romboedro
  romeraje romerillo rompido rompimiento román roncón rondón ronquido ropaje ropón roquedo roquete
  rorro rosadillo rosario roscadero roscón rosetón rosillo rosjo rosmaro rosquete rostrillo rostrizo
  rostro rotacismo rotor rozadero rozado rozamiento roznido rubidio rubiel rublo rubo rubor rubín
  rudimento ruedero ruedo ruego ruejo ruello ruezno rufezno rugido ruibarbo ruido ruiseñor rulero
  rulo rumbo rumiaco rumo rumor runcho rundel rungo rusco rutel rutenio rutilo rvdo rábano rédito
  régulo río róbalo rótulo sabadiego sabalero sabanazo sabatismo sabañón sabelianismo sabelotodo
  sabidillo sablazo sabor saboreamiento sabotaje sabuco sabueso sabugo sacabocado sacado sacamiento
  sacanabo sacanete sacasebo sacerdocio saco sacomano sacramento sacrificadero sacrificio sacrilegio
  sacristán sacrosanto sacudimiento sadismo saetazo safismo sagallino sagapeno sagrario sahumador
  sahumerio sainete sajador salabardo saladero saladillo salario salazón salcedo salchichón
  salchucho saldo salero salguero salicilato salicor salicílico salidizo salimiento salivajo
  salivazo sallete salmerón salmo salmonete salmorejo salmón salol salomón saloncillo salpicadero
  salpresamiento salsamento saltabanco saltacaballo saltadero saltaembanco saltarel saltarelo
  saltarrostro salteador salteamiento salterio saltigallo saltimbanco salto salvado salvaje
  salvajismo salvamano salvamento salvamiento salvoconducto salvohonor salón samarugo sambenito
  samblaje sampsuco samuel samugo samuro sanalotodo sanapudio sanatorio sanchete sancho sanco
  sandiego sandino saneamiento sanedrín sanestanislao sango sangrador sangredo sangricio sanjacado
  sanjacato sanjaco sansimonismo sanso sansón santiago santiguamiento santiscario santuario sao
  sapayolo sapenco sapillo sapino saqueamiento saqueo saquete sarao sarapico sarcasmo sarcófago
  sardinel sardio sardonio sardón sargatillo sargazo sargento sargo sarillo sarmentazo sarmiento
  sarnazo sarpullido sarrillo sarrio sarro sartenazo sartenero sartorio sarzo satanismo satinado
  satirio saturnismo saturno saucegatillo saucillo sauquillo saurio sauzgatillo saxo saxofón
  saxófono sayalete sayo sayuelo sayugo sayón saín saíno saúco sebado sebastiano sebillo sebo seboro
  secadillo secado secamiento secano seceso secretariado secretismo sectarismo sector secuestro
  sedentarismo sedimento sedán segallo segmento seguidero seguimiento segundillo seico sel
  seleccionado selenio seleniuro sellado sello sementero semicapro semicilindro semicultismo
  semicírculo semidítono semillero semilunio semipelagianismo semiperíodo semirrecto semirrefinado
  semitismo semitono semáforo senderismo sendero senequismo seno sensacionalismo sensor sensualismo
  sentadero sentamiento sentimentalismo sentimiento sentón seo separatismo sepelio septenio septeto
  sepulcro sepulturero sequero sequillo serado serafín seraje serano serapino serenero serete serijo
  serillo sermón serpentín serpigo serpol serrallo serrasuelo serrato serretazo serrucho serrín
  servador servato serventesio servicio servilismo servilletero servo servofreno servomecanismo
  servomotor serón seseo seso sesquiplano sesteadero sestercio sestero setenario setero seto sexado
  sexenio sexismo sexmero sexo sextario sexteto sextillo seísmo señalamiento señorío señuelo
  sialismo sibaritismo sicario siclo sicomoro sieso siete sifón sigilo siglo signo sijismo silabario
  silbato silbido silbo silenciador silencio silfo silguero silicato silicio sillarejo silletazo
  sillete silletero sillico sillín sillón silo silogismo siluro silvano simbolismo similor simio
  simpatético simplismo simposio simulacro simón sinapismo sinario sincretismo sincro sincronismo
  sindicalismo sindicato sinedrio sinfín sinhueso sinnúmero sino sinrazón sinsabor sinsentido
  sintonismo sintonizador sionismo sirenio sirguero siroco sisallo sisero sismo sitacismo sitio
  situado sobaco sobajamiento sobajanero sobandero sobaquillo sobeo sobordo sobornado soborno
  sobradero sobradillo sobrancero sobrealiento sobrearco sobrecalentamiento sobrecejo sobrecerco
  sobrecielo sobrecogimiento sobrecuello sobreflor sobrehilado sobrelecho sobremano sobremodo
  sobrenaturalismo sobrepelo sobrepeso sobreprecio sobrepujamiento sobresalto sobreseimiento
  sobresueldo sobretercero sobreviento sobrinazgo socairero socavón socialismo sociativo
  socinianismo soconusco socorrismo socorro socrocio sodio sofocamiento sofoco soguero soguillo sol
  solador solano solapamiento soldado soldador soleamiento solecismo solero solevamiento
  solevantamiento solfeo solideo soliloquio solimán solio solipsismo solivo sollado sollozo
  solomillo solomo solsticio solucionario soluto solípedo sombraje sombrajo sombrerazo sombrerete
  sombrerillo sombrero sombrillazo sometimiento somnambulismo somorgujador somorgujo sonadero
  sonajero sonambulismo sonecillo sonetico sonetillo soneto sonido soniquete sonriso sonrojo
  sonsacamiento sonsonete sopapo sopetón sopicaldo sopitipando sopladero soplavivo soplete soplido
  soplillo soplo soponcio sopor soprano sorbete sorbo sordino sorgo sorteamiento sorteo sortijero
  sortilegio sosiego sostenimiento sotabanco sotacoro sotaministro sotamontero sotavento sotechado
  soterramiento soto sotol sotoministro suarismo subacetato subarrendamiento subarriendo
  subcampeonato subcinericio subcolector subcomendador subconjunto subcostalazo subdelirio
  subdesarrollo subdiácono subdominio subejecutor subfiador subforo subgrupo subgénero subimiento
  subjetivismo subjuntivo sublevamiento submarinismo submarino submundo subnitrato subprefecto
  subproducto subrayado subreino subrepelo subsidio subsolano substraendo substrato subsuelo
  subterfugio subtipo subtítulo suburbio succenturiado succino sucedido suceso sucotrino sudadero
  sudario sudor sueldo suelo sueno suero sueño sufismo sufragio sufragismo sufrimiento sugesto
  suicidio sulfatillo sulfato sulfito sulfurado sulfuro sultán sumatorio sumergimiento sumidero
  suministro superfosfato superiorato supermercado superrealismo suplementero suplemento suplicio
  supositorio suprarrealismo supriorato surco surgidero surgimiento surrealismo surtidero
  surtimiento suso suspiro sustentamiento sustento sustentáculo susto sustraendo sustrato susurrido
  susurro sábado sábalo sándalo sépalo séquito sésamo símbolo síndico sínodo sótano súrculo tabaco
  tabanazo tabanco tabaquismo tabardete tabardillo tabardo tabarro tabasco tabernáculo tabiquero
  tablachero tablacho tablado tablaje tablajero tablazo tablazón tablizo tablonaje tabloncillo
  tablón tabor tabuco taburete tacazo tacho tachón taco taconazo taconeo tacto tacón taekwondo
  tafanario tafetán tafilete tafo tajadero tajamiento tajero tajo tajuelo tajón talacho taladrado
  taladro talamete talco talegazo talego talento talero talio talismán tallaje tallarín tallo
  talonazo talonero talón tamarao tamarisco tambanillo tambarillo tambesco tambo tambor tamborete
  tamborilazo tamborilete tamborino tamboritero tamborín tambucho tamo tamojo tampón tamujo tanaceto
  tanatorio tanganillo tanguillo tanino tantalio tanteo tao taoísmo tapacete tapaculo tapadero
  tapadillo tapamiento taparo taparrabo tapesco tapete tapiador taponamiento taponazo tapujo tapón
  taquillaje taracol taragallo taraje tarangallo tararaco tarco tardísimo tareco tareero tarquín
  tarro tarso tartamudeo tartanero tartrato tarugo tasajo tasconio tasto tasugo tatabro tatuaje
  tauro tauteo taxímetro taxón tazón tañido teatro techado techador techo teclado tecnicismo tedero
  tedio teflón teguillo tegumento tejadillo tejado tejido tejillo tejimiento tejo tejuelo tejón tel
  telamón telediario telefonazo teleférico teleindicador teleobjetivo telero telescopio teletexto
  teletipo teletrabajo televisor teleósteo telonio telurio teléfono telégrafo telémetro telón
  temario temblor temor tempanillo temperamento tempero templadero templamiento templete templo
  tempo temporizador tenazazo tendajo tendalero tendedero tendejón tendel tenderete tendón
  tenebrario tenebrismo tenedero tenedorcillo tenientazgo tenorio tensiómetro tensón tentadero
  tentado tentemozo tentetieso tentáculo teodolito terbio tercelete terceto terciopelo terebinto
  terete terminacho terminajo termitero termo termocauterio termoscopio termosifón termostato
  termómetro ternasco ternero terno tero terpeno terrado terraguero terraje terrajero terrario
  terrazgo terrazguero terrazo terremoto territorio terrollo terronazo terror terrorismo terruño
  terrón terzuelo tesauro teslámetro tesoro testaferro testamento testarazo testero testigo
  testimonio testudo testuzo testículo tesón tetero tetracordio tetraedro tetrágono tetón teucrio
  texto teñido tfno tialismo tiberio tiburón tiemblo tiento tigrillo tijeretazo tilo timbrazo timo
  timol timonel timpanillo timón tinaco tinado tincazo tinelo tingladillo tinglado tinillo tino
  tinterazo tinterillo tintero tintillo tioneo tiovivo tipeo tipismo tipo tirabraguero tirabuzón
  tiracuello tiracuero tiradero tirafondo tirajo tiramiento tiranicidio tiratrillo tiro tirocinio
  tiroriro tiroteo tirso tirulo tirón titanio titiaro titileo titubeo titulillo titán tiufado
  tiznajo tizo tizonazo tizoncillo tizón tlaco tlacoyo toallero tobillo tobogán tocamiento tochimbo
  tochuelo tocino tocorno todoterreno tofo toisón tojino tojo tol tolano toldillo toldo tolerantismo
  tolete tollo tolmo tolobojo tolupán tomadero tomatazo tomatillo tomento tomillo tominejo tomo
  tomín tonario tondero tondino tondo tonel tonelaje tonelete tongo tonillo tono tontillo tontito
  topacio topetazo topónimo toqueado torbellino torcecuello torcho torchuelo torcimiento torco
  tordillo toreo torete torgo torillo torio torito tormento tormo tornadero tornalecho tornamiento
  tornasol tornaviaje torneo tornillero tornillo torniquete torno toro torondo torpedeamiento
  torpedeo torpedo torrezno torreón torrontero torso torsor tortazo torteruelo tortozón tortuguismo
  torvisco torzadillo torzuelo torzón tostadillo tostón totalitarismo totemismo totorero totumo
  tozuelo tpo trabadero trabajito trabamiento trabanco trabazón trabucazo trabuco trabuquete trabón
  tracto tractor tradicionalismo tragacanto tragacete tragadero tragavenado tragavino trago traje
  trajinero trajín trallazo tramo tramojo trampantojo trampazo trampero trampolín trancazo tranchete
  trancho tranco trancón trangallo tranquero transatlántico transcendentalismo transcurso
  transductor transepto transexualismo transformador transformamiento transformismo transistor
  transmudamiento transportamiento tranviero tranzado trapacete trapecio trapillo trapo traquido
  traro trascabo trascoro trascurso trasfollo trasfondo trasfuego trasgo traslado traslucimiento
  traslumbramiento trasmallo trasmano trasmundo traspasamiento traspaso traspatio traspecho
  trasportamiento trasquero trasquilado trasquilador trasquilón trastajo trastazo trasto
  trastornamiento trastorno trastrocamiento tratado tratamiento trato traumatismo travesaño
  travestismo trayecto trazo trebejo trebo trecenario trecenato trecenazgo trechel trecheo trecho
  tremendismo tremol treno trenzado treo tresillo trestanto triario triatlón tribunado tribuno
  tributo tricentenario triciclo tricornio tridacio triduo triedro trienio trifinio trifolio
  triforio triglifo trigo triguillo trilito trillo trimotor trincado trincheo trinchero trinchete
  trineo trinitrotolueno trinomio trinquete triplano triplete triptongo triquete trirrectángulo
  trisagio trismo trispasto tritio tritón triunfalismo triunfo triunvirato trivio triángulo trióxido
  trocamiento trocito trofeo trol trombo trombón trompazo trompetazo trompicadero trompicón
  trompillo trompo tronchazo troncho tronido trono tropel tropero tropezadero tropiezo tropismo
  tropo troquel troqueo troquilo trozo truco trueno trumao truncado truncamiento truquero truquiflor
  tráfago tráfico tránsito trébol trémolo trígono trío tríptico tubo tubérculo tuciorismo tudel
  tueco tufo tugurio tuiteo tulio tulipán tullimiento tumbadillo tumbo tumo tumor tumulto tundizno
  tunelamiento tungsteno tupinambo turbamiento turbinto turbo turbocompresor turbón turibulario
  turiferario turismo turno turrón turullo turíbulo tuétano tábano tábarro tálamo tángano tántalo
  témpano tépalo término tímpano título tórculo tórtolo tósigo túmulo túnel tútano ubio ufo ulluco
  ultraderechismo ultraizquierdismo ultraje ultramaro ultramicroscopio ultramontanismo ultrasonido
  ululato umero ungido ungimiento ungüento unicornio unilo unitarismo untalo untamiento unto uranio
  uranolito urato urbanismo uro urodelo urogallo usaje usalo uslero uso usucapido usufructo
  utensilio utilitarismo utillaje uzo uñero vaciadero vaciamiento vaciero vadeador vado vagido vagón
  vahaje vaho vahído vainero valencianismo valerianato valijero valimiento vallado vallico valor
  vampirismo vampiro vanadio vandalismo vanguardismo vaniloquio vanistorio vapor vaporizador
  vapulamiento vapuleamiento vaqueiro varadero varapalo varazo varejonazo varejón vareo varetazo
  varilarguero varillaje varitero varraco varón vasallaje vasillo vasito vaso vaticinio vatio
  vecindario vector vedado vedamiento vedete veganismo vegetalismo vegetarianismo vehículo
  veinticinco veinticuatro veintiocho veintisiete vejestorio vejigazo velacho velaje velatorio
  velcro velete velillo vello vellocino vellotado velludillo vellón velo velocipedismo velocímetro
  velocípedo velorio velorto velón venablo venadero venado venaje vencejo vencetósigo vencimiento
  vendaje vendimiario vendo veneno venezolanismo ventanaje ventanazo ventanico ventanillo ventano
  ventanuco ventarrón ventilador ventisquero ventorrero ventorrillo ventorro ventrículo veraneo
  veranillo verano verascopio verbalismo verbasco verbo verdacho verdascazo verdecillo verdeo
  verdete verdezuelo verdor verdoyo verdugado verdugazo verdugo verduguillo verdín veredero
  veredicto vergajazo vergajo vergel vergelero vergueteado vericueto verismo verjurado vero
  verrojazo versiculario versionamiento verso versículo vertedero vertello verticilo vertimiento
  vestido vestidor vestigio vestiglo vestimento vestuario vestugo vestíbulo vete veto viaducto viaje
  viburno viceconsulado vicio victo victoriato video videograbador videojuego vidrio viento vigolero
  vigor vilano vilipendio villaje villanaje villancico villazgo villorrio vilo vilorto vinagrillo
  vinariego vinazo vinco vinillo vinilo vino violero violetero violeto violoncelo violonchelo violín
  virador virago viraje virgo virreinato virreino virtuosismo visaje visco visillo visirato visiteo
  viso visor vistazo vitalismo vitelo vitriolo vituperio vivario vivero vivismo vizcondado viático
  viñador viñedo vocablo vocabulario vocalismo vocativo vocerío vol volatero volatín volcán voleibol
  volframio volquete volquetero voltaico voltaje volteo volterianismo voltio voltímetro voluntariado
  volvo voto vozarrón vuelco vuelo vulcanismo vulgarismo vulgo vulturno vástago vértigo véspero
  víctor vídeo vínculo vítor vólvulo vómito waterpolo wolframio xenón xilófono xto yacedor
  yacimiento yacio yambo yebo yeco yelmo yerbajo yerno yero yerro yervo yeso yesquero yeyuno yezgo
  yodo yodoformo yolillo yudo yugo yuguero yuntero yuso yuyo zacatón zafarrancho zafiro zagalejo
  zaguanete zaguán zaharrón zahón zambombazo zambombo zambullimiento zampapalo zancado zancajo
  zanjón zapador zapapico zaparrazo zapatazo zapateado zapateo zapatillazo zapato zapotero zapotillo
  zapoyolito zarajo zaramullo zarandillo zarangollo zarapito zarbo zarcero zarcillo zarismo zarpazo
  zarramplín zarzaganillo zarzagán zarzo zatico zigoto zodiaco zoizo zomo zompopo zoo zooftirio
  zopetero zorcico zoroastrismo zorongo zorrillo zorro zorrocloco zorzaleño zuavo zumbel zumbido
  zumillo zumo zuncho zurcido zurriagazo zurriago zurrón zurullo zurupeto zócalo ábaco ábrego ácaro
  ácimo álamo álveo ámbito ángel ángulo ánimo ánodo ásaro ástato átomo ázimo ébano élitro émbolo
  éxito éxodo ícono ídolo índigo ño óbito óculo óleo ópalo órgano ósculo óvalo óvulo óxido útero)
  (N (GENDER MASC)))
((abandas ablandabrevas abraxas abrebotellas abrecartas abrelatas abreojos abriles abrinos
  acrómiones acrópolis actinomices acusetas adenoides adonis agnus aguafiestas aguamanos alantoides
  albatros alborotapueblos alias alisios allanabarrancos alosas alzafuelles amnios amonites amores
  anafilaxis analectas andas anisakis anofeles antibalas antidisturbios antiparras antivirus
  apagavelas aparcacoches aproches apuracabos aquellas aquellos aracnoides aranas arcoíris
  ardeviejas aries arrebatacapas artolas asentadillas asimétricas atanos atiestos atlas atrabilis
  atrapamoscas averigüetas avisacoches avisos axis azotacalles azotalenguas añicos babis baldes
  baldragas bancos bandas barbajuelas barcos barrillos batos belemnites bentos bermudas berzas
  berzotas besamanos bilis bonus bragazas braguillas brincacharcos brindis bruces bruzos
  buscapersonas buscapleitos buses buzos bármanes cabañuelas cabrales cachas cachelos cachondas
  cactus caderillas cagaprisas calabobos calcetas calientaplatos calientapollas calomelanos
  calzonazos calzorras campus canterios caracas cardias caries carnestolendas carros cartolas
  cascanueces cascarrabias cascos castrapuercas catacaldos catacumbas catalicores catasalsas
  catavinos catervarios cazatalentos celos cercas cercos chafarrocas charcas chotacabras chotis
  chupacirios chupatintas cierzas cintos cláxones clítoris colapiscis comicios comillas completas
  complotes comunicatorias condones confines contraaproches contrastes coroides corpus correcaminos
  cortacallos cortacigarros cortacircuitos cortapapeles cortapicos cortaplumas cortapuros cortes
  corvejos cosquillas coxis cricoides croquis cruces cuadros cuboides cucamonas cuclillas
  cuelgacapas cuentacuentos cuentagotas cuentakilómetros cuentapasos cumpleaños cutis cánones
  córcholis dalas danes debes debutes decinos dehonras deixis deles deltoides demóstenes dentrambos
  dependientes dermis desamores descuernacabras desentierramuertos deshonras desmanes desnudos
  destripacuentos destripaterrones desvaídas diabetes diadelfos dijes dimisorias dinornis dinos
  disjuntos dobles docientos dones doses dragaminas dragonites durlines echacantos echacuervos
  echanos echapellas echaperros efemérides elevalunas embarcos emborrachacabras empollas enantes
  engañabobos enjuagadientes entrambos entreguerras entrepanes entrepeines entretelas envueltas
  epidermis epiglotis epistaxis equis escafoides escarbadientes escarbaorejas escarbillos
  escarramanchones escondecucas escondidillas escurreplatos escurrimbres esfenoides eslóganes
  esmóquines espantagustos espantalobos espantamoscas espantavillanos esponsales estatus etites
  etmoides expensas extramuros extranjis facies faldillas fasces fauces ficus fines finolis
  fondaques foras forros frecuentes frescales frontis fuguillas gabrieles galas gales galianos
  gallinejas gatas gatos gaudeamus gayumbos gilipollas gimnospermas glotis gnómones guardabarros
  guardacabras guardacartuchos guardacostas guardadamas guardaespaldas guardafrenos guardaguas
  guardagujas guardajoyas guardamateriales guardamuebles guardapuntas guardarruedas guayas gules
  gurapas gustos géminis hacelas haceles hacelos hacenos halacabuyas hayas hazlas hazles hazlos
  helicónides hematites herodes hinchapelotas hinchas hinches hioides hondarras hondillos honras
  horcajadillas hummus humus hurguillas hurtadillas ibis icterodes idus indios indos intramuros
  intríngulis iris isósceles jaenes japones jijas jolines judas juzgamundos kermes lameculos
  lameplatos lanzacabos lanzacohetes lanzallamas lapsus lavadientes lavafrutas lavamanos lavaojos
  lavaplatos lavavajillas lavazas lechecillas lejas lejitos lemurias limpiabarros limpiabotas
  limpiadientes limpiaparabrisas limpiaplumas lipes lipis litisexpensas lloraduelos logis longuetas
  lores losas lucas lupercales lupus lustrabotas líquenes macis maitines majagranzas mamacallos
  manazas manes manitas mantis marcapasos maritornes marzas mastoides matacabras matacallos
  matacandelas matagallos matalobos matamoros matamoscas mataperros matapiojos matasellos
  matasuegras mecenas melis mellitus mentirijillas mentirillas menuceles metemuertos metepatas
  metesillas mialmas microondas milamores milhojas milores miquis miramelindos mochales molinos
  monadelfos mondadientes mondaorejas mondapozos mondarajas monopastos monospastos montes muebles
  mundos murajes mutis mítines nacas napias narizotas natillas necrópolis negus nomeolvides nones
  nonius nostras nudos nullius numulites nupcias odianos olenos onoquiles opus orobias ostras paeces
  panderetas panes papahuevos papamoscas papanatas paparrabias parabrisas paracaídas parachoques
  parafernales paragolpes paraguas parias parras parérgones pasamontañas patas peines pelagatos
  pelis pelos pelvis penates pernales pernetas pertrechos pesacartas pesquis peteretes picapleitos
  pilates pinchadiscos pinganitos pininos pintalabios pintamonas pisapapeles piscis piscolabis
  plánctones poliadelfos polis pollas portaaviones portabrocas portacartas portaherramientas
  portalibros portamantas portaminas portamonedas portanuevas portapapeles portapesas portaplumas
  portaviandas postremas praxis primus profilaxis protistas psiquis pubes pubis puches pulguillas
  puñales púdines quebrantahuesos quebrantaolas quebrantapiedras quepis quermes quijones quinolillas
  quitaguas quitamanchas quitameriendas quitamotas quitanieves quitapelillos quiénes rabiazorras
  rabos rajabroqueles ranas rapabarbas rapavelas raquis rascacielos rascatripas ratas recogeabuelos
  regalas regañadientes regustos remolinos remontes retartalillas reviernes revuelvepiedras rictus
  rompecabezas rompecoches rompegalas rompehielos rompenecios rompenueces rompeolas rompepoyos
  rompesacos rompesquinas roses sabiendas sacabotas sacabrocas sacacorchos sacacuartos sacaleches
  sacamanchas sacamantas sacamantecas sacamuelas sacamuertos sacapelotas sacapotras sacapuntas
  sacasillas sacatrapos salisípanes saltabardales saltabarrancos saltacharquillos saltagatos
  saltamontes saltaojos saltapajas saltaparedes saltatumbas salvabarros salvamanteles sanctus
  sanguis satis secundinas selectas semis sentadillas serraduras sexis sietecolores sintaxis
  solventes soplamocos soplapollas sosias suelas sueles sujetapapeles superventas suplefaltas
  sífilis súmulas tabes tanganillas tapacubos tapajuntas tapaojos tapis tatas taurios telas
  tenacillas tenazuelas tenis termas termes tianguis tientaparedes tifus tinos tiquis tiquismiquis
  tirabotas tirabrasas tiracantos tirachinas tirachinos tiragomas tiratacos tirillas tiroides
  tocadiscos tonos tornagallos torques tortas tortícolis trabalenguas tracias tragaleguas
  tragamallas tragasantos tragavirotes trastes trecientos trepajuncos treparriscos trepatroncos
  trilobites trincaesquinas trincapiñones tripastos trompis tropecientas tropecientos trosas
  trotacalles trotaconventos trotamundos tufillas tumbacuartillos tumbaollas ultrapuertos unas
  unguis uninos unos untanos usanos usos valdepeñas vayas velos venus viejales vierteaguas vilos
  virus visos vistillas volandas volandillas vírgenes xifoides yerras yuyos zampabollos zampatortas
  zancudas zarazas zigzagues zocas zopas ángelus árones ómnibus)
  (N (INVARIABLE PLUS)))
((abacá abad abakuá abaos abate abc abdomen abecé abedul abenuz abertzale aberzale abey abietáceas
  abietíneas aborigen abrile abrime abrite absoluta abuje abur acabe acaule accésit acebuche aceite
  acetite acetre achaque achichincle achichintle achiote achique acicate acimut acle acné acocote
  acorde acre acromion acure acuse acápite adalid adarce adarme adarve ademe adenoma adive adiós
  adobe adrede adv aeriforme aeronauta aeroterrestre aes afeite affaire afiche aforisma afrikáans
  afuste agarre agnusdéi agreste agridulce aguacate aguachirle aguadulce aguafuerte aguagoma
  aguanieve aguapié aguarrás aguaturma aguaverde aguay aguazul agur ahuate ahuyama aire aj ajarafe
  ajenabe ajengibre ajiaceite ajilimoje ajilimójili ajolote ajomate ajonje ajuste aladroque alajú
  alama alambique alambre alarbe alarde alargue alarife alarije alarma albarcoque albareque
  albaricoque albayalde albergue alberque alboaire alboroque albumen albuminoide albur alcacer
  alcaide alcalde alcaloide alcance alce alcornoque ale alece aleche alerce aleve alfandoque
  alfaneque alfanje alfaque alfaqueque alfareme alfarje alfarma alfeñique alfiler algazul alguese
  alharma alhorre alhucema ali alicer alifafe aligustre alimoche alioli alisma aljama aljarafe
  aljerife aljibe aljonje aljuma allende alma almacén almajaneque almanaque almendrate almizate
  almizcle almocafre almocárabe almorávide almotacén almud alpende alpestre alpiste alquequenje
  alquilate alquiler altiplanicie altorrelieve altramuz alud alzate alzheimer ama amalgama amancay
  amarre amateur amateurs ambliope ameos ami amigote amole ampere amén anafe anafre anagrama ananá
  anascote anatema anclote andale andase andate androide andén anejir aneroide aneurisma angelote
  angioma angiosperma angulema anquilostoma anseriforme anteanoche antecama antefirma antenoche
  antenombre antepenúltima anti anticlímax anticuark antitanque antojaron antoje antropoide antílope
  anís aparte aplique aporisma aporte apotegma apotema aprox apéndice apócope apóstrofe aque
  aquelarre aquende arboriforme arcabuz arce archicofrade archiduque arcipreste arcén ardid ardite
  arenque arequipe argonauta argot argén arije arma armate armatoste armuelle arnés aroma aron
  arpende arquitrabe arranque arrastre arrate arre arrecife arrelde arrequive arriate arrope art
  arte artífice arúspice as asma aster asteroide astronauta astur asíndeton asís asómate atabe
  atacama atacir atale atame ataque atate ataúd ate atepocate atifle atole atramuz atte atún auge
  augur autoestima autoestop autoimagen autosoma auyama avance avd avellanate avenate avestruz ax
  axioma ay ayate ayer azabache azafate azanahoriate azaque azarbe azimut azogue azote azuche azud
  azufre azulaque azur babi bacaray bache badulaque badén bagre bah baile baipás bajorrelieve bajá
  balagre balaj balance balate balaustre balay balde balduque ballener ballestrinque ballet baluarte
  bambú bance bantú baobab baque barbarie bardoma barrabás barrilamen barrote base bate batuta
  bauprés bayoque baúl bebeleche bebé bederre belduque belitre bellote bellísima belén ben benzoe
  bereber bergamote beriberi berma berrinche betún bey bibl bici bicorne bidé bien bienmesabe bies
  biforme bigote bikini bilingüe bimbre bimembre bimestre bingarrote bioma biquini birreme bis
  bistec bit bitcóin bitoque bizma blandengue blastema bloc blog bloque blues blv blíster bocacalle
  bocarte bocatoma bochinche bode bodoque bofe boicot boj bolchevique boliche bolinche bonote boom
  boquimuelle borde borne borojó borrén bosque botamen botarate bote botsuanés boutique box boíl
  braille brama brandy branque bravote bren breque breve brigadier brik broche broma bronce brote
  bruma bruta bríos bróker bucare buche buchipluma bucle budare buey bugle buitre buje bujier
  bullarengue bullebulle bullerengue bum bungalow buque burdeos burgomaestre burofax bus busbanzá
  buscapié byte bádminton bíceps bíper bórax bóreas bótox bóxer caballerote cabaret cabaré cabe
  cablegrama cacahuate cacalote cachalote cachemir cachivache cachunde cacomite cacumen cadoce
  cadáver cafre cagaaceite cagaluta cagarrache cagarruta caj cajá calabacinate calabazate calabrote
  calafate calambac calambre calamite caletre calibre caliche caliciforme caligrama calima calimote
  calma calvicie caló cama camarote cambray cambur camelote camisote camote campaniforme campeche
  campestre camping can canapé canceriforme canciller cande candi caney caniche canicie canje canon
  canope cantuta caos cap capiller capirote capote capuz capó caqui caradriforme carate caray carcaj
  carcinoma carcoma cardiograma cardioide carenote carey cari carialegre caribe carisma cariátide
  carmen carne carnet carniforme carné carricoche casabe cascalote cascote casiller casimir casquite
  casting casuariforme cataplasma catering catite catorce catre catástrofe catéter cauce cauliforme
  caulote cauta cay cayote cazabe cazuz cefalotórax celeque celeste celestre celianés celuloide
  cencuate cenit cenote cent cenzontle cercote cercén ceroma cerote certamen cerumen cese ceutíes
  cfr chabisque chacó chafarote chalet chalote chalé champú chance chanciller chantre chaple chapuz
  chartreuse chat chavó chayote che chef cheque cheve cheviot chic chicle chicozapote chifle chile
  chimpancé chip chipaque chipote chipotle chirrichote chirumen chis chisme chist chiste chiton
  chocolate chocó chofer choloque chop choque chori chuchuy chuchúis chupi churre chus chusma chut
  chute chévere chófer cibercafé cibernauta cicerone cicloide ciclorama ciclorruta ciconiforme
  cicuta cid cien cierne cierre cima cinc cincoenrama cine cinema ciperáceas ciprés ciquitroque
  circe cisma cisne cit citoplasma civilísima clac clan claque claqué clase clasema claxon clemátide
  clic cliché clima clip clister clisé cloc cloche clon club clámide clímax clóset clúster cobarde
  cobre cochambre cochi cocote codaste codoñate coenzima cofrade cofre cogote cohorte coicoy coicóis
  coime cois cok colaire colambre coleriforme colliguay coloide colon coma comadre comanche combate
  combi combés comején comité compadre compinche complot compost compás común concernieron concoide
  concorde conde condroma conduerma confalonier confeti confite conforme confort congerie congénere
  coniforme conmuta conoide conque conquiforme conserje consomé consorte contraataque contrabranque
  contracodaste contradique contraenvite contrafuerte contragolpe contraluz contramaestre
  contramuelle contraorden contraparte contrapeste contrarreloj contraste contravoluta contray
  convite convoy coord copartícipe copey copyright coque corambre cordellate cordiforme corion corps
  correveidile corsé corte corticoide cortés cosmorama coste costiller coulomb coy coyote coñac crac
  crack crateriforme crema cric cricket crie crimen crin criptograma criptógama crisantema crisma
  cristaloide cromosoma cron cronograma cross cruce cruciforme crucigrama crup crupier cruz cráter
  cte cuadriforme cuadrimestre cuajaleche cuaresma cuark cuasi cuatrimestre cubalibre cubilote
  cubrecama cuché cuelgue cui cuicuy cuicúis cuis cuitlacoche culmen culote cunchu cuneiforme cupé
  curie curry currículum cursi curul curupay cuscuta cutre cuy cuyaes cuyá cuz cuádriceps cuál
  cáncer cárter cédride célebre célibe cént césped céspede cíborg cíclope cínife cóccix cód códice
  cómic cómplice cónsul cónyuge córtex cúes cúlmine cúrcuma cúspide d dalle dama dan dance dandi
  date debacle debate debe debut decile decime declive deforme deiforme deje dele deleite deme
  demonche dendriforme dendroide dengue deporte derrama derrame derrape derviche des desacorde
  desagüe desaire desanduve desanduvieron desastre desbarate descargue descortés desdiere desdieron
  desdiese desdoy desdén dese desembarque desenlace desestima desfile desgaire desgarreate
  desgarriate desgaste desinterés deslinde desmoche desmolde desnieve desorden desove desparche
  despegue desplome desquite destemple desvairá detalle detective detienebuey devanagari dey diadema
  diafragma diag diagrama dianche diantre diapalma dicc diciembre dicotiledóneas dictamen didracma
  diezma difícil digamma digitiforme dije dilema dime din diorama diosma diploide diploma dique
  disconforme discorde disforme disfrute dislate disparate display disputa diversiforme dividivi dix
  dizque dogma dogre dolama dolame dolobre dom doma dominó don donaire dos dossier dote dracma drama
  draque dron drope duarte duende duitama dulce duma duque duramadre duramen duramáter duunvir dux
  duz décima déficit dólope e eccema echale echame echate eclipse ecoparque ecosistema ecuestre
  ecuánime edema edit edén efe efigie efod egilope ejarbe eje ejem elche ele electrocardiograma
  electrochoque electroencefalograma elipse elipsoide elite elixir elle elote embairá embalse
  embarque embate emblema embuste eme emir empalme empaque empaste empate empeine empeltre empiece
  empiema empireuma empuje encargue encauste enceste enchufe enchute enclenque encuarte ende ene
  enema enferma enfisema enfiteuta enfoque enfranque engalle enganche engarce engaste enigma enjalma
  enjambre enjuague enjuta enlace enorme enrase enrique ensanche ensay ensaye ensiforme enterísima
  entimema entonce entrale entrecalle entredós entremiche entremés envase envite envés enzima
  epazote epicicloide epifonema epigrama epiquerema epitelioma epígrafe epítome erg erguirá erguís
  eringe eritema erotema erraj erre esbronce escajocote escalaborne escalfarote escalope escama
  escamole escaparate escape escaque escatima escay escobén esconce escondite escorpioide escote
  escotoma escutiforme escáner escúter esferoide esfinge esgrima esguarde esguince esmalte esmog
  esmoquin espadarte espagueti espalder esparver espay espectrograma espeque esperma espermatozoide
  espiciforme esplique espolique espray espuma espádice espíritu esqueje esquema esquife estache
  estacte estafiloma estambre estandarte estanque estate estatúder estay estefanote esteliforme
  estema estemple estenordeste ester esteroide estesudeste estigma estima estique estirpe estoma
  estoque estoraque estradiote estrambote estratagema estrenque estribote estricote estrinque
  estroma estuche estípite etc etíope exangüe exantema exclusive exequias explique extraterrestre
  exánime fagot falange falciforme falte fama fanerógama fantasma fantoche faquir faralaes faraute
  faringe fas fase fax felipe feliz fenice ferre ferry fetiche fiambre fibroma fie fiebre fifiriche
  fig figle filiforme film filme fin fique firma fisioterapeuta fitoplancton flama flan flash flauta
  flechaste flegma fleje flema flote flui flux folclore fome fon fondac fonema fonje fonograma foque
  foramen force forma fotograma frac fraile fraire franklin frase fraude fray freile frey friki
  fronde frote frufrú frui frunce fruta frutier fuelle fuer fuerte ful fulastre fuma furrier
  fusiforme fuste futre fácil fémur fénix fólder fúnebre gachó galafate galeote galliforme galope
  gama gamma garrote gas gay gaznate gema gen gendarme genoma gentilhombre geogr geom gerifalte
  germen gigote gilbert gin gis glamour glamours glande glas glasé gloriapatri gluma gluon gluten
  gnomon gob gobernalle goce golf golpe goma gomaespuma gonce gong gonzalence gorigori gozne gozque
  grafiti grama gran granate grand grande grant gravamen gray green grefier gres grey grima gripe
  gris grisma grisú grog grogui gruiforme gruta gruyer guacamole guacamote guache guaicurú guajolote
  guama guanche guandú guarache guaraná guaraníes guardabosque guardamujer guateque guau guay guie
  guillame guillote guion guiri guirigay guirlache guisote guizque gurú gánster géiser güey güin
  güisqui hab haber hacele haceme hachote hachís haleche hall haloque hambre haraute harem harma
  harre harén haute hazle hazmerreír hazte hebén hecatombe helicoide heliograma hematoma hematíe
  henequén henry hereje herma hermeneuta herpe herraj herrén hertz hideputa hidrocele higate higiene
  higuerote himen hin hinche hinchiere hinchieron hinchiese hindi hindú hinque hiperboloide
  hiperenlace hipocicloide hippie hippy hipérbole histograma hiyab hobby hobbys hockey hockeys
  hojalde hojaldre holding holograma homarrache home hoque horambre horcate hordiate horma
  hornabeque hoste hove huacatay huachache huarache huemul hueste hui huich huiche huilte
  huitlacoche hujier hule hum humanoide humilde hupe huta huy hábitat hágale háganle hámster
  hándicap hélice héroe iceberg ichu identikit ideograma idioma iglú ijujú ilegítima ilion imbele
  imberbe imbunche imp implume impoluta importante importe impr impune inane incauta incl inconforme
  incontinenti incólume indemne inerme inerte informe ing ingle inmisericorde inmune inri insalubre
  insigne insomne inst intemperie interfase internauta internet interés intima intradós intranet
  inánime ion irresoluta islam islote isoterma isquion izote izq jabeque jacarandaes jacuzzi jade
  jadraque jaique jaldre jalma jaloque jan jane japuta jaque jarabe jaraíz jarife jaspe jatib jau
  jazz jaén jebe jedive jefe jeme jemer jenabe jengibre jeque jeribeque jerife jerricote jersey jhs
  jicote jigote jilmaestre jilote jimén jindama jitomate jorfe jorge jote joule joven juan jugale
  julepe juniors jusi juta jáquima jíes kaki kan karaoke karma kelvin ketchup kirguís kirie kit
  káiser lactumen lacustre lady ladys lairén lama lance landre lapislázuli laque larije laringe
  lastre lay laúd leasing lebeche leche led legítima leima lema leme len lendakari leneas lepisma
  lesnordeste leste letame leucoma leve lexema libamen lic lid lie liebre liendre ligamen light
  ligur ligustre lilac lima limen limiste limpiachimeneas limítrofe linamen lince linde linfoide
  linfoma lingote lingue linier lipoma lis litarge litisconsorte litre llama llande llantén lle
  llegue lleve lloviznaron llovizne loc loche loma lopence loquios lord losange lote lotiforme
  lucifer lugre luis lulú luma lumen lurte lustre lux lágrima lárice láser lástima látex líber líder
  límite lúe lúgubre macadam macanche machi machote maché macuache madama maderamen madre maese
  maestre magma magnate magníficat maguey magíster majzén malacate malasangre malcorte malgache
  mallama malvís mama mame mamey mamiforme mamut man manchú mancomún mandrache mangle mangote
  maniblaj manobre manseque maná mapache mapalé mapamundi mapanare mapuche mapurite maqui maravedís
  marconigrama maremágnum margen marisma marketing maroma marquesote marte masicote masvale matabuey
  matahambre matalote matambre matarife mate matiné matusalén matute maure maxwell mayordoma
  mayordombre mazacote maíz mecate medianoche mediocre mejunje melindre melisma melodrama melote
  membrillate meme memorándum menchevique menester mengue menhir meninge menique menjunje menjurje
  mentís menú mequetrefe mercachifle merced merengue merey merma metagoge metaloide metamorfosi
  metate metatórax metrópoli mezquite meñique mi miasma miau micer microchip microclima microfilme
  mies mihrab mildiu milenrama mili milord milésima mimbre miniserie minuta minué miolema mioma
  miope mir miriñaque mirrauste mis miserere miss mistifori mitin mitote mixedema mixtifori moaré
  moche mocárabe moer mogate mogote moharrache mojama moje molde molicie molle molotov mongoloide
  monigote monje monocerote monocotiledóneas monograma monote monotrema monovolumen monterrey
  moradux morfema morgue moriche morisma morlés morrocoy morrocóis morse moste mote mouse moxte
  mozárabe muaré mue muelle muer muerdisorbe muerte mugre muguet muleque multicaule multiforme
  multiplataforma mundinovi muon mur mus muslamen muslim muslime muta mágnum mártir más máster
  máuser máx máxima máximum médium ménade módem múes múrice nabab nacre nadie nadir naguapate naife
  nailon naipe naire nanacate nance nancer naque narguile nauta nayuribe nazi neceser nejayote nema
  neme neneque neorama nepote neuma neurisma neuroma newton newtons nicle nieve nin niscome nocaut
  noli noma nomon non noray nordeste noreste norma nornordeste nornoroeste nornorueste noroeste
  norte norueste noviciote noviembre nube numen náhuatl náyade núm obenque oboe obús ocelote ocle
  ocre octubre ocuje odiame odre oeste ohm ojialegre ojoche olambre ole olele oleme olote olé ombú
  once onde opioide optimate oque orate orbe orden orfebre orfre organigrama oribe oriflama origen
  orinque orive orozuz orífice osambre osteoma ovni ovoide oxizacre oxte oxímoron oíl oíle pacay
  padre padrote paence paf pagaré paipay pajuz palabrimujer palafrén palangre palasan palenque
  palhuén palier palique palitoque palitroque palma palmarés palmiche paloma palote palustre palé
  pamema panamá panatier pandemónium panetone pangue panique panoli panorama panque pantomima
  pantoque papalote papatoste papelote papillote papiloma papirote papá papú paquebot paquebote
  parabién paraboloide paradigma paragolpe paraguay paranoide paraselene parce parche parchís pared
  parergon parlaembalde parque parqué parteluz parterre partícipe parénquima pasacalle pasaporte
  pase paseriforme pasitrote pasma pasmarote pasote paste pat patache patatús paternóster paté pauta
  pavés pazote paéz paúl pdte pebre pechelingue pectiniforme pedestre pedroche pegote pegue
  pehuenche peine peje pejemuller pejibaye pelaire pelecaniforme pelele pelendengue pellote pelma
  pelotari pelote peltre peluche pelvi penalti pendingue pene penique penseque pentagrama penúltima
  pepe pequinés percance percebe perendengue perenne perfume peri pericote periforme perilustre
  periné periodograma permuta pernicote peroné perrengue perú pesebre peste petanque petate
  petifoque petigrís peyote piache piamadre piamáter pian pianoforte picaporte picaposte picarote
  picatoste piche pichi pichiruche picote pictograma pie pierde pijama pijote pillastre pilote pin
  pingorote pingüe pinolate pinole pinzote pion pipe pipote pique piriforme pirámide pis pisaverde
  pisciforme pisiforme pistache pistraque pitirre pitoche pitorá pitpit piune piure pius pivote
  piyama pizate pizote placarte plan plancton planetoide planicie plasma plaste plataforma
  platinoide plató ple plebe pleon plexiglás pliegue plim pluma plumier plus plóter pobre pochote
  poder podre poema poleame polen poliptoton poliéster poluta polvoraduque poma pon ponche poncidre
  poni pontífice pop porche porqué portaalmizcle portaestandarte porte portier porvenir pos posma
  poste postema posteriori posó potajier pote potingue pozole prasma preboste premamá prenombre
  prest preste pretiriere pretirieron pretiriese prima primate principote pringote pringue prion
  priori prioste prisma priste probóscide proclama proclive procónsul prof progenie progne programa
  prohombre prole pronombre propóleos protoplasma protórax prov prínceps príncipe prócer pról psi
  psique psíes pts pudin puelche puf pujame pujamen pulque pum puma punk punki puntapié punzó
  pupitre puré pusilánime puta pág páncreas pár pésame pívot pócima póney póquer póster queche quedó
  quehacer queltehue quema querub querube queule qui quianti quibey quiché quiebre quien quijote
  quilate quillay quilmay quima quin quince quinchihue quingombó quinqui quique quirate quirie
  quirite quis quiste qué quíntuple rabasaire racord radiograma radiotelegrama rafe raid raigambre
  rain rama rap rape rapé raque ras rascle rauta raíl raíz reajuste realce rebelde rebenque reborde
  rebote reclame recluta recre redoma reenvite referéndum reforma reg regate rehinchiere
  rehinchieron rehinchiese rehén rehínche reitre relax relej releje relieve reloj relé remache
  remate remiche remite remolque remoque rene rengle renombre renting rentoy rentóis rep repelús
  repipi repique repliegue reproche requive res resalte rescate resoli resoluta resorte resuelve
  resumen retama retuelle retén reuma reumatoide rev revoque revés revólver ribosoma ricohombre
  rifirrafe rifle rima rinde ringle ristre rite rizoide rizoma rob robot robre roce rock rococó
  rolde romance romanche romboide ron rondís roquefort roqués rosbif rosicler rosoli rouge rte ruan
  ruchique rugby ruin ruiponce runrún rupestre rus ruta rvd rácord récord réflex réquiem sabre
  sacabuche sacerdote sacre sacrismoche safari salacot salami salce salema salep salitre salma
  salmer salobre salpique saltimbanqui salubre salud salute salzmimbre sama samuray samurái san
  sancirole sanctasanctórum sangley sangre sanie santiamén sapote saque saraguate sarama sarape
  sarcolema sarcoma sariama sartén satélite satén sauce saudade sausier sauz saxafrax sayama
  scooters sebe sebestén secreter sede segote segur seis seise semestre semibreve semieje semiforme
  semihombre semisuma sen sene senoide septiembre ser serie sesma sesén set setiembre sexy sexys seó
  sheriff show sic sien sierpe sieteenrama sig sigma silvestre sima simple sinamay sinople sintagma
  sinusoide sinécdoque sirimiri sirle sirope sirte sistema sobre sobrecama sobrecruz sobreempeine
  sobrenombre sobrepeine sobretarde soc socaire socarrén sochantre sogún soldadote solemne solenoide
  solerte sollastre solárium soma somatén somier son soniche sonique soporte sorce sorche soroche
  sostén sote sotobosque sotuer soviet sport stand suajili suarence suazi subalcaide subclase
  suborden subrigadier subsistema subíndice sud sudeste sudoeste sudoku sudsudeste sudsudoeste suele
  suerte sueste suite suma sumiller sunami superficie superhombre superhéroe superyó superávit
  suprema sur sureste suroeste sursudoeste surumpe sute suéter swing sándwich sílex sílice síncope
  síndrome síntoma sís sístole sóviet tabanque tabaque tabique tabú tac tagasaste talabarte talamite
  talayote talle taller talma talque talud tambre tanate tanque taparote tapate tapir taque taqué
  tarafe taray tardanaos tarde tarhui tarima tasi tate tau taxi tebenque tecle tecomate tedeum tefe
  tehuelche tejemaneje telefilme telefonema telegrama telele teleserie tell teléf tema tembleque
  tempate temperie tempisque temple temu ten tenace tentempié tenue tenuta teocali teorema tepe
  terapeuta terminote terraplén terrestre teruteru test testuz tetrabrick tetradracma tetragrama
  teucali tibe tic tictac tigre tilde tiliche tilma timbiriche timboy timbre timbó timbóis timiama
  tinge tingle tiple tique tirabeque tiralíneas tiste titirimundi titánide tiuque tizne tlachique
  tlacuache toche tocomate tole toma tomate ton top tope topless toque tornachile torpe torre
  torrontés tose totuma tour tours trabucaire tragaluz traite trama trance transporte trape trapee
  trapezoide trapiche traque trasluz traspié traste trauma travesti través trece trecén tremés tremó
  tren trenque treponema triache tribu tricorne tricúspide trifauce triforme trile trillique
  trimembre trimestre tripanosoma tripe triple trique triquitraque tris triste trochemoche trocoide
  trocánter troj trole trolebús troque trote troupe trox troy true trueque truque trué tráiler
  trámite tríceps trípode trípoli tsunami tuareg tuerce tueste tui tuit tul tunduque tupi tupé
  turbit turcople turma turmequé turquíes turulés tute ténder tít títere tóner tórax tótem ubre
  ucase ugre ujier ukelele ulema ultimátum un unciforme unicaule uniforme unile unime unite univ
  untale untame untate unánime urape urbe urdiembre urdimbre urdu urunday urundey uréter usagre
  usale usame uscoque usier usted uta uvaduz vacabuey vacaray vade vademécum vaguemaestre vaivén
  vale valle vals varicocele varioloide vascuence vate ve vedegambre veintinueve vejamen velamen
  velarte ventalle ver verde verdegay vergé verme vermiforme vermú ves vesque veste vicecanciller
  vicecónsul vicetiple videoclip videoclub vientre vimbre vinagre vinote virgen virote virrey viruta
  vis visir vitre vivac vivaque vizconde volt volumen voluta vorágine vudú vuelapluma vuesarced
  vusted váter vértice víctima vórtice watt web webers whisky whiskys wifi xilema xíes yacusi yak
  yale yang yanqui yatay yate yema yen yergue yin yogur york yunque yuruma yute yóquey zacate zahén
  zalama zanate zapote zaque zarambeque zelote zenit zeugma zigzag zinc zipizape ziszás zoma zombi
  zonchiche zonote zooplancton zopilote zote zulaque zulú zum zumaque zurriburri zóster ábside ágape
  álabe álbum álcali áloe álsine ánade ánima ántrax ápice árabe árcade áspid ázoe élite éster éter
  ídem íleon ímpetu índice índole ínterin íntima íride ítem ñame ñandubay ñandú ñangué ñaque óbice
  ónice ónique órsay úes)
  (N))
((deber parecer) (N) (V $AMEND ($COUNT 1)))
((valer vivir) (N) (V $AMEND ($COUNT 2)))
(decir (N) (V $AMEND ($COUNT 32)))
(saber (N) (V $AMEND ($COUNT 4)))
((entender querer sentir) (N) (V $AMEND ($COUNT 8)))
((acaecer acontecer amanecer anochecer atardecer devenir placer proceder) (N) (V ($COST 2)))
(esconder (N) (V ($COUNT 8)))
(bienquerer (N) (V (CHANGE IE) ($COST 2)))
((desentender sobrentender subentender superentender) (N) (V (CHANGE IE) ($COUNT 8)))
(soler (N) (V (CHANGE UE) ($COST 2)))
((ABS ADSL Abad Abadía Abajo Abalá Abancay Abanga Abapó Abasolo Abasticos Abdullah Abedules Abejas
  Abejones Abejorral Abelardo Abello Aberastain Abicin Aboabo Abona Abongán Aborlán Abra Abraham
  Abre Abreus Abriaquí Abucay Abulug Acacias Acacoyagua Acacías Academia Acajete Acala Acalayong
  Acambay Acanceh Acandí Acapetahua Acaponeta Acapulco Acaricuara Acarigua Acarí Acas Acateno
  Acatepec Acatic Acatlán Acatzingo Acaxochitlán Acayucan Accha Accomarca Acequia Acevedo Acha
  Achacachi Achaguas Achao Achapos Achaya Achiote Achiutla Achocalla Achoma Achotal Achí Aco
  Acobamba Acobambilla Acochaca Acocro Acolla Acolman Acomayo Aconchi Aconibe Aconquija Acopampa
  Acopia Acora Acoria Acos Acosta Acostambo Acosó Acraquia Acteopan Actopan Acuamanala Acueducto
  Acuero Acuitzio Acula Aculco Acultzingo Acutla Acuña Aczo Acámbaro Adams Adeje Adela Adelia
  Adentro Adolfo Adra Adriana Adriani Adrián Adán Aeropuerto Afganistán Agallpampa Agdangan Aglipay
  Agno Agoncillo Agoo Agosto Agrado Agrario Agrio Agrovilla Agrícola Agua Aguablanca Aguabonita
  Aguacatal Aguacate Aguacatera Aguachica Aguaclara Aguada Aguadas Aguadita Aguaditas Aguaestrada
  Aguak Agualeguas Aguamansa Aguanica Aguao Aguaray Aguas Aguasal Aguasay Aguascalientes Aguasclaras
  Aguasucia Aguazul Agudo Aguila Aguilar Aguilares Aguilera Aguililla Aguinaldo Aguirre Agusan
  Agustina Agustino Agustín Agutaya Agüimes Ahome Ahuac Ahuacatlán Ahuacuotzingo Ahualulco
  Ahuatempan Ahuatlán Ahuaycha Ahuazotepec Ahuehuetitla Ahuehuetitlán Ahumada Aija Aimogasta Aipe
  Aipecito Aiquile Aire Aires Aisladas Aitor Ajacuba Ajalpan Ajizal Ajoyani Ajuchitlán Ajuy Akil
  Aklan Al Alabat Alabel Alabáng Alacalián Alacuás Alamada Alaminos Alamos Alang Alanís Alaquines
  Alarcón Alaska Alatorre Alba Albacete Albania Albano Albarracín Albarradas Albay Alberdi Albergue
  Albert Alberti Alberto Albino Alboraya Albuera Alburquerque Albán Albí Alca Alcalá Alcamenca
  Alcancia Alcantarilla Alcaparral Alcides Alcira Alcoba Alcobendas Alcor Alcorcón Alcorta Alcoy
  Alcozauca Alcántara Alcázar Aldama Aldamas Aldana Aldaya Aldea Alegre Alegría Alegrías Alejandra
  Alejandro Alejandría Alem Alemania Alemán Aleosán Aletones Alex Alexander Alexandra Alfafar
  Alfajayucan Alfaz Alfonso Alfredo Alférez Algarrobal Algarrobo Algarrobos Algarrobosnaranjos
  Algeciras Algemesí Algete Algodonal Algodoncillo Alhama Alhaurín Alhué Aliaga Alianza Alicante
  Alicia Alico Aliguay Alilem Alimodian Alis Alisal Alitagtag Alizal Aljarafe Aljojuca Aljure
  Allacapán Allauca Allen Allende Almafuerte Almagra Almagro Almaguer Almansa Almazora Almeida
  Almendralejo Almendro Almería Almolongas Almoloya Almonte Almuñécar Alomía Alonso Alorán Alotepec
  Aloápam Alpabamba Alpatláhuac Alpes Alpoyeca Alpujarra Alquisiras Alquízar Alrevez Alsina Alta
  Altaclara Altaflor Altagracia Altamar Altamira Altamirano Altaquer Altar Altas Altavas Altavista
  Altea Altepexi Altico Alto Altotonga Alubijid Aluminé Alvarado Alvarez Alvear Alvira Amacayacú
  Amacueca Amacuro Amacuzac Amadeo Amagá Amaime Amalfi Amalia Amanalco Amanavén Amancio Amanecer
  Amantani Amarete Amarilis Amarillo Amarillos Amaro Amaru Amashca Amatenango Amatengo Amatepec
  Amatitlán Amatitán Amatlán Amatán Amaxac Amazonas Ambaguio Ambalema Ambar Ambo Amborco Amburayan
  Amealco Ameca Amecameca Ameghino Amena Ames Ameses Amilpas Amixtlán Amlan Amoles Amoltepec Amotape
  Amozoc Amparo Amparrado Amparraidasanta Ampatuan Ampatuán Amposta Ampudia Amulung Amuzgos Amé
  América Américas Ana Anacaro Anacleto Anaco Anaconia Anaime Analco Ananea Anao Anapia Anapoima
  Anaya Anayes Ancahuasi Ancasti Anchas Anchica Anchihuay Anchique Ancho Anchonga Anchucaya Anclar
  Anco Ancud Ancuyá Ancón Anda Andabamba Andacollo Andagoya Andagua Andahuaylas Andahuaylillas
  Andajes Andalgalá Andalucía Andamarca Andaquíes Andarapa Andaray Andaymarca Andes Andesla
  Andinápolis Andoas Andorra Andrade Andrapa Andrea Andresito Android Andrés Andújar Angadanan
  Angamacutiro Angangueo Anganoy Angaraes Angasmarca Angat Angel Angela Angeles Angelina Angelino
  Angelitas Angelitos Angelópolis Angol Angola Angono Angostura Angosturas Anguia Anguilla Angulo
  Anicano Animaná Animas Anita Anna Annobón Anolaima Anones Anorí Anra Anserma Ansermanuevo Anta
  Antabamba Antadó Antanas Antaparco Antauta Antequera Anterito Antero Antigua Antiguala Antiguo
  Antilla Antillas Antioquia Antipas Antipolo Antique Antofagasta Antolín Antomoreno Anton Antonia
  Antonino Antonio Antonioyurumanguí Antoñito Antoñitoyurumangui Antuco Antártida Anzoátegui Anzuelo
  Anzá Anáhuac Apan Aparco Aparicio Aparri Apartada Apartadero Apartadó Apasco Apaseo Apata
  Apatzingán Apaxco Apaxtla Apaya Apayao Apaza Apazapan Apazco Apetatitlán Apiay Apicalá Apizaco
  Aplao Apo Apoala Apodaca Apolinario Apolo Apolonia Apongo Aponte Aporo Aposentos Apostol Apozol
  Apple Apu Apulco Apulo Apure Apurímac Apuyelo Apía Apóstol Aquia Aquijes Aquila Aquiles Aquino
  Aquismón Aquitania Aquixtla Arabia Arabos Aracataca Araceli Arache Arada Aradas Aragon Aragua
  Aragón Arahuay Arakán Arales Arama Aramango Aramayguán Aramberri Arancay Aranda Arandas Arango
  Arani Aranjuez Aranzazu Arapa Arara Araracuara Ararca Aratoca Arauca Araucanía Arauco Araujo
  Arauquita Araure Araújo Arbela Arbeláez Arboleda Arboledas Arboletes Arcabuco Arcadia Arcelia
  Archipiélago Arcial Arco Arcos Ardila Ardita Ardoz Areco Arella Arena Arenal Arenales Arenas
  Arenera Arenillo Arenosa Arenoso Arequipa Arequito Arevalo Arganda Argao Argelia Argelino
  Argentina Arguedas Argüello Ariadna Ariari Arias Arica Aricagua Aricuntí Aridane Ariguaní Arimena
  Aringay Ario Ariporo Arismendi Arista Aristóbulo Aristóteles Aritao Arivechi Arizal Arizona Arizpe
  Arjona Arma Armadillo Armando Armas Armenia Armenta Armero Armería Armilla Armstrong Arnau Aro
  Arona Arosa Arq Arquéz Arrayan Arrayanes Arrayán Arrecha Arrecifal Arrecife Arredondo Arriaga
  Arriba Arrimadero Arrobleda Arroyito Arroyo Arroyohondo Arrozal Arteaga Arteijo Artemisa Arturo
  Aruba Arucas Arusí Arvelo Aráyat Arémasahin Arévalo Ascencio Ascensión Ascope Asentamiento
  Aserradero Aserrío Asesí Asia Asientos Asillo Asingan Asipulo Asociación Asodema Asoleado Aspe
  Asprilla Aspásica Asquipata Astacinga Astata Astilleros Astrea Asturias Asunción Asís Ata Atabapo
  Atacama Ataco Atacuarí Atajo Atalaya Atanasio Atanquez Ataquero Atardeceres Atarjea Atarraya
  Atatlahuca Ataura Atavillos Ate Ateixtlahuaca Atemajac Atempa Atempan Atenango Atenas Atenco
  Atengo Atenguillo Atepec Aterrado Atexcal Aticance Atico Atil Atimonan Atiquipa Atitalaquia
  Atitlán Atizapán Atlacomulco Atlahuilco Atlamajalcingo Atlangatepec Atlapexco Atlatlahucan
  Atlautla Atlequizayan Atlixco Atlixtac Atltzayanca Atlántico Atoc Atok Atolinga Atotonilco Atoyac
  Atoyatempan Atoyosa Atrato Atuncela Atuncolla Atures Atzacan Atzala Atzalan Atzitzihuacán
  Atzitzintla Atzompa Auca Aucallama Aucara Aují Auquinco Aurahua Auras Aurelio Aures Aurora
  Australia Austria Autana Autlán Auxiliadora Auza Avanzada Avelino Avendaño Avia Avianca Avila
  Avilés Avirama Avispero Awajun Axapusco Axel Axochiapan Axocomanitla Axtla Axutla Ayabaca Ayacucho
  Ayahualulco Ayahuanco Ayala Ayamonte Ayapango Ayapata Ayapel Ayautla Ayavi Ayaviri Ayerbe Aymaraes
  Ayna Ayo Ayometla Ayoquezco Ayotlán Ayotoxco Ayotzintepec Aysén Ayungon Ayuquila Ayuquililla
  Ayutla Azafranal Azcapotzalco Azerbaiyán Aznalfarache Azogue Azoyú Azucar Azueta Azufral Azul
  Azules Azuqueca Azángaro Azúcar Añatuya Añisoc Babagasag Babega Babuyan Baca Bacadéhuachi Bacalar
  Bacanora Bacao Bacarra Bacca Bacerac Bachíniva Baclaran Bacnotan Baco Bacoachi Bacolod Bacolor
  Bacong Bacoor Bacuag Bacungan Bacá Bacólod Badajoz Badalona Badea Badel Badillo Badiraguato Bado
  Badoc Baena Bagabag Bagac Bagadó Baganga Bagatayam Bagazal Baggao Bago Bagolatao Bagong Bagre
  Bagrerapuerto Bagres Bagua Baguan Baguio Bagulin Bagumbayan Bahamas Bahía Bais Baja Bajas Bajirá
  Bajito Bajo Bakkao Bakun Balabac Balabagán Balagtas Balaguén Balala Balalaika Balambán Balancán
  Balanga Balaoan Balastrera Balayan Balbalan Balboa Balcarce Balcon Balconcitos Balcones Balcón
  Baldat Baleares Baler Balesín Balete Baliangao Baliguian Balinatio Balindong Balingoán Balintang
  Ballestas Ballestero Ballesteros Balleza Balmoral Baloy Balsa Balsal Balsapuerto Balsas Balsillas
  Balsitas Balso Baltazar Balud Balungao Balut Balvanera Balábac Balíuag Bambamarca Bambang Bambas
  Bambán Bambú Bananera Banaue Banaybanay Banayoyo Banbanán Banca Banco Bancos Banda Banderas
  Banderilla Banes Banga Bangar Bangañitas Bangladés Bangued Banguí Bani Banilad Banisilán Banna
  Banoy Bansalán Bansud Bantay Bantayan Bantulán Bantón Banámichi Baracaldo Baracoa Baradero Baraguá
  Baralt Barandillas Baranoa Baras Baraya Barañáin Barba Barbacoa Barbacoas Barbados Barbara
  Barbascal Barbate Barberá Barbillas Barbosa Barca Barcelona Barco Barichara Barili Bariloche
  Barinas Barira Barit Barka Barlig Barne Barnechea Barobo Barongis Barotac Baroy Barquisimeto Barra
  Barragán Barrameda Barranca Barrancabermeja Barrancalebrija Barrancas Barranco Barrancuda
  Barrancón Barranquilla Barranquillita Barranquita Barrera Barrialosa Barrientos Barrigón Barrio
  Barrios Barro Barroblanco Barron Barsal Bartola Bartolo Bartolomé Baruta Barzal Barzalosa Baréin
  Barí Barú Basadre Basauri Basavilbaso Basay Basco Basey Basilan Basilio Basilisa Basilán Basilé
  Basista Bastidas Bastilla Basuru Basúd Bata Batabanó Batac Batanes Batangas Bataraza Batata
  Batatal Bataán Bateas Batero Bato Batopilas Batuan Batán Bauan Bauang Baudilio Baudocito Baudó
  Bauko Baungón Baura Baures Bauta Bautista Bavispe Baviácora Bay Bayabas Bayambang Bayamo Bayan
  Bayas Bayawan Baybay Bayog Bayombong Bayugan Bayunca Baz Baza Bazán Baños Baó Bco Beatriz Bebaramá
  Bebará Bebedó Becerril Begoña Bejucal Bejuma Bejuquillo Belalcázar Belencito Belgrano Belice
  Belisario Bell Bella Bellaluz Bellavista Belleza Bellido Bellingrodt Bello Bellos Belmira Belmonte
  Beltrán Belén Benalmádena Benavides Bendiciones Benedetti Benedicto Benemérito Benguet Beni
  Benicarló Benidorm Benito Benjamín Benjumea Benín Benítez Beque Beraun Berazategui Berbeo
  Beriguadó Berisso Berkeley Berlín Bermeja Bermejal Bermejala Bermuda Bermúdez Bernal Bernard
  Bernardino Bernardo Berong Berrio Berriozábal Berrotarán Berruecos Berrugas Berrío Berthet Bertin
  Berástegui Besao Besote Besós Betancourt Betancur Betania Betanzos Betaza Betecito Betel Betoyes
  Betulia Beté Betéitiva Betón Bialet Biavo Biaó Bicolandia Bidjabidjan Bielorrusia Bien Bigote
  Bijagual Bijaito Bilar Bilbao Bilirán Billar Binahian Binalbagan Binalonán Binangonan Binde Bindoy
  Binmaley Binondo Binuangán Binudac Biobío Bioko Birmania Biruaca Bisayas Bislig Bissau Bisáu
  Bitaco Bituima Bizkaia Biñan Blanca Blancas Blanco Blanes Blanquicet Blas Bleo Boa Boaan Boac
  Boadilla Boavita Boayan Boba Bobadilla Bobal Bobo Boca Bocachica Bocagrande Bocana Bocas
  Bocatocino Bocaue Bochalema Bochil Bochoromá Boconoíto Boconó Bocoyna Bodega Bodegas Boedo Bogo
  Bogotá Bohol Bohío Bohórquez Boitiva Bojacá Bojayá Bokobá Bokod Bolaños Bolinao Boliney Bolivar
  Bolivia Bollenar Bolo Bolognesi Bolomadre Bolombolo Bolsa Bolívar Bolívares Bomba Bombanyoko
  Bomboná Bombón Bonafont Bonda Bonete Bonfil Bongabong Bongabón Bongao Bongará Bongas Bongo
  Bonguita Bonifacio Bonificio Bonilla Bonita Bonito Bonnett Bonza Boquerón Boquilla Boquillas
  Boquillita Boquía Boraudo Borbur Borbón Bordo Bordones Borja Borongan Borrachos Borrascosa Borrero
  Borácay Bosco Bosconia Bosigas Bosnia Bosque Bosques Bossa Boston Bosé Botafogo Botalón Botanilla
  Botas Bote Botero Botic Botica Botigues Botillero Botlog Botolan Botsuana Botón Bouvet Bovril
  Boyacence Boyacá Boyahuazú Boyeros Boyuibe Boó Bragado Brandsen Brasil Brasiles Brasilia Brasito
  Braunau Brava Bravas Bravo Bravos Brazo Brazos Brea Brenda Breña Breñas Briceño Bricha Brillante
  Brillantina Brinkmann Brisa Brisas Briseñas Brisos Brizuela Brión Broche Brochero Broqueles
  Broquelito Brown Brugo Brujas Brunéi Bruselas Bruzual Brígida Buadiposo Buayan Bubeta Bubuey
  Bucalemu Bucaramanga Bucarasica Bucare Bucas Bucay Buchado Buchely Buchitolo Buchivacoa Bucloc
  Buco Buctzotz Buena Buenas Buenaventura Buenavista Buenavistica Buenos Buesaco Buesaquillo Buey
  Buga Bugalagrande Bugallón Bugsuk Buguey Buguias Buhi Buho Builópolis Buin Buitrera Bujaravita
  Bukidnon Bulacán Bulan Buldibuyo Buldón Bulero Bulgaria Buli Bulira Bullones Bulnes Buluán Bunawan
  Bunog Buntong Burabod Buraga Burauen Burdeos Burgos Burias Buritaca Buriticá Burjasot Burkina
  Buroz Burriana Burro Burruscos Burubatá Burujón Burundi Busbanzá Bustamante Bustos Busuanga Butig
  Butuan Buturama Bután Bácum Báguanos Bálsamo Bárbara Bélgica Bétera Bóntoc Búrbura C CD CFE CNDH
  CONACYT CONAGUA CURP Caba Cabacán Cabada Cabadbaran Cabagán Cabaiguán Cabal Caballero Caballeros
  Caballo Caballos Cabana Cabanaconde Cabanatúan Cabanglasán Cabangán Cabanilla Cabanillas
  Cabarroguis Cabas Cabatangan Cabatuán Cabaña Cabañas Cabañita Cabañitas Cabecera Cabecital Cabello
  Cabiao Cabildo Cabimas Cabo Cabog Caborca Cabos Cabra Cabras Cabrera Cabrerita Cabucgayan Cabudare
  Cabugao Cabullarito Cabunga Cabuntalán Cabuntug Cabuya Cabuyal Cabuyales Cabuyaro Cabuyera Cabí
  Cabú Cabúyao Cacagual Cacahoatán Cacahual Cacahuatepec Cacalchén Cacalotepec Cacaloxtepec Cacao
  Cacaotal Cacaotepec Cacarica Cacatachi Cacayal Cacerí Cachachi Cachama Cachapoal Cachi Cachicadan
  Cachicamo Cachimayo Cachimbal Cachipay Cachirí Cachora Cacicazgo Cacique Cacocum Cacra Cadavid
  Cadena Cadereyta Cadillo Cafayate Café Cagayancillo Cagayán Cagdanao Cagdayánao Cagmasoso Cagua
  Caguancito Cagui Caguises Caguáit Caguán Cahuac Cahuacho Cahuacuá Cahuapanas Caibarién Caibe
  Caibirán Caicara Caicay Caicedo Caicedonia Caicos Caimalito Caimancito Caimanera Caiminto Caimital
  Caimitillal Caimito Caimo Caimon Caimos Caimán Cainta Cairani Cairo Caja Cajabamba Cajacay
  Cajamarca Cajamarquilla Cajapi Cajapí Cajaruro Cajas Cajatambo Cajay Cajeme Cajete Cajibío Cajicá
  Cajigal Cajonos Cajón Cal Calabanga Calabasa Calabazal Calabazo Calabazos Calabozo Calaca Calafell
  Calagnaan Calahorra Calakmul Calalong Calama Calamar Calamarca Calamasing Calamba Calambá
  Calamoima Calamuchita Calana Calanasan Calandaima Calango Calao Calapuja Calapán Calarcá Calasag
  Calasiao Calastraba Calatagan Calatagbak Calatayud Calatrava Calauag Calauan Calauit Calavera
  Calayan Calayán Calbayog Calbiga Calbuco Calca Calcahualco Calchaquí Caldas Caldera Calderas
  Calderón Caldono Caledonia Calera Caleras Caleta Caleños Cali Calibío Calichales Caliches Caliente
  California Calihualá Calima Calimaya Calimete Calintaán Calixto Calkiní Callahuanca Callalli
  Callanmarca Callao Callayuc Calle Callejas Callejón Callelarga Callemar Calleria Calles Calnali
  Calonge Caloocan Calotmul Caloto Calpan Calpe Calpulalpan Calquis Caltepec Caluceplan Calumpang
  Calumpit Calvario Calvillo Calviá Calvo Calzada Calzón Camacho Camaguán Camagüey Camajuaní Camajón
  Camalaniugán Camalig Camaligan Camanaos Camancha Camanti Camaná Camargo Camarines Camarones
  Camarón Camas Camatagua Cambalache Cambao Cambimba Camboya Cambras Cambre Cambrils Cambulo Camejo
  Camelia Camelias Camerino Camerún Camiguin Camiguín Camilaca Camilandia Camiling Camilo Caminaca
  Camino Caminos Camiri Camocuautla Camorras Camotlán Campamento Campana Campanario Campanero
  Campanilla Campanita Campano Camparrusia Campeche Campechuela Campello Camperucho Campesina
  Campestre Campiña Campo Campoalegre Campoalegrearzario Campobello Campobonito Campohermoso Campong
  Camporredondo Campos Camposano Campoverde Camuestes Canadá Canaguaro Canal Canaletal Canalete
  Canals Cananea Cananguá Canaria Canarias Canas Canatlán Canayre Canañete Canceles Canchabamba
  Canchala Canchaque Canchayllo Canchis Cancino Cancuc Candaba Candamil Candarave Candela Candelaria
  Candelarias Candelia Candelilla Candelillas Candijay Candoni Candua Candón Canelas Canelo Canelos
  Caney Cangallo Cangas Cangrejo Canigao Canipo Canipán Canis Canlaón Cano Canoa Canoas Canocas
  Cansahcab Cansecos Canta Cantabria Cantagallar Cantagallo Cantalomota Cantamayec Cantarito
  Cantarrana Cantera Canteras Cantiasay Cantil Cantilán Cantos Cantón Canutal Canutalito Canuto Cao
  Caoayan Capachica Capacmarca Caparrapí Capas Capatagán Capaya Capazo Capellanía Capellanías Capelo
  Capilla Capillas Capinota Capistrano Capitanejo Capivara Capote Capri Capricho Capucho Capulco
  Capulhuac Capuli Capulálpam Capurganá Caquetania Caquetá Caquiona Caraballo Carabamba Carabao
  Carabaya Carabayllo Carabobo Caracas Carache Caracol Caracolicito Caracollo Caracolí Caracoto
  Caracuchas Caraga Carahue Caramanta Caramelo Caramoran Carampangue Carampoma Caranal Caranavi
  Carania Carapo Caraqueño Carare Caras Carasi Carauta Caravaca Caravelí Caraybamba Caraz Caraño
  Carballo Carbonera Carbonero Carbó Carbón Carcagente Carcarañá Carcasí Carchi Carcuel Cardona
  Cardonal Cardones Cardón Carelmapu Carepa Cargazol Cargueros Carhuacallanga Carhuacayan Carhuamayo
  Carhuanca Carhuapampa Carhuaz Carhué Cariaco Caribayona Caribe Caribia Carichí Caripe Carirubana
  Carital Carito Carles Carlos Carlosama Carlota Carlín Carme Carmela Carmelita Carmelo Carmen
  Carminia Carmona Carnaza Carnizala Caro Carogo Carola Carolina Caromatán Caroní Carora Caroya
  Carpa Carpintero Carpio Carquin Carra Carraipía Carranglán Carranza Carrascal Carrasquilla Carrera
  Carretal Carretalito Carretera Carreteras Carretero Carreto Carretos Carreño Carrilerakm Carrillo
  Carrizal Carrizales Carrión Carrón Cartagena Cartago Carumas Carunal Carupa Carurú Carvajal
  Carácuaro Carúpano Casa Casabe Casabianca Casablanca Casacaza Casacoima Casafría Casanare Casanova
  Casas Casca Cascada Cascadas Cascajal Cascajalito Cascajera Cascajero Cascajita Cascapara
  Cascarilla Cascarillal Cascaron Cascas Cashapampa Casibare Casigurán Casilda Casimiro Casitas
  Casián Casma Caso Caspisapa Casta Castaña Castañal Castañeda Castaños Castelar Castelblanco
  Casteldefels Castellana Castellanos Castellar Castelli Castellón Castex Castigo Castilla
  Castillejos Castilleral Castilletes Castillo Castillos Castilo Castrillón Castro Castrovirreyna
  Casuarito Casuso Cataarmán Catabán Catac Catacaos Catache Catachilla Catahuasi Cataima Catalina
  Cataluña Catalán Catamarca Catambuco Catanauan Catanduanes Catapilco Cataquita Catar Catarina
  Catarmán Catarroja Catatumbo Catavi Catazajá Catbalogan Cateel Catemaco Catemu Catep Caterine
  Catigbian Catilluc Cativo Catmón Catorce Catriel Catru Cauayan Cauayán Cauca Caucana Caucaseco
  Caucasia Caucete Cauchal Caucheras Caucho Cauchos Caujaral Caujul Caunapí Cauquenes Cauri Causado
  Causana Causuagán Cauto Caviernesan Cavite Caxhuacan Cay Cayalti Cayara Cayarani Caycedo Cayenos
  Cayetano Cayitos Caylloma Cayma Cayna Caynarachi Cayo Cayran Cayumba Cazones Caña Cañaboba
  Cañabraval Cañada Cañadas Cañaduzal Cañahuate Cañaris Cañas Cañasgordas Cañaveral Cañaveralejo
  Cañaverales Cañete Cañitas Cañito Cañizales Caño Cañohondo Cañuelar Cañuelas Cañás Cañón Ccapi
  Ccarhuayo Ccatca Ccochaccasa Ccorca Cdad Cebadal Cebadero Cebú Cecilia Cedeño Cediel Cedral
  Cedralito Cedrito Cedro Cedron Cedros Cefiro Ceiba Ceibal Ceibito Ceilán Ceja Cejita Celaya
  Celedón Celendín Celestún Celia Celsius Cenepa Cenizo Cenotillo Centenario Centeno Centla Central
  Centrales Centro Centroamérica Cepeda Cepitá Ceral Ceres Cereté Cerezuela Cerinza Cerotal Cerrada
  Cerrajones Cerralvo Cerri Cerrillo Cerrito Cerritos Cerro Cerropetrona Cerros Certergui Cervantes
  Cesar Cespedes Cestillal Cetina Cetino Ceuta Chabás Chaca Chacabamba Chacabuco Chacaltaya
  Chacaltianguis Chacao Chacapalpa Chacapampa Chacarillas Chacarita Chacas Chacayan Chaccho
  Chaccrampa Chachagüí Chachajó Chachapoyas Chachas Chachoápam Chaclacayo Chacoche Chacsinkín Chacua
  Chacuante Chacña Chacón Chad Chadin Chafalote Chaglla Chagratadá Chagualal Chaguaní Chaguaramas
  Chaguarurco Chahuites Chairá Chaitén Chajal Chajarí Chala Chalaco Chalalbí Chalamarca Chalcatongo
  Chalchal Chalchicomula Chalchicuautla Chalchihuites Chalchihuitán Chalco Chalcos Chalguayaco
  Chalhuanca Challabamba Challapata Challas Challhuahuacho Chalma Chalo Chalán Chamaca Chamarra
  Chamba Chambacú Chambara Chambare Chambas Chambu Chamez Chameza Chami Chamical Chamizo Champotón
  Champán Chamula Chamuscado Chamón Chana Chanal Chancay Chancaybaños Chanchamayo Chancleta Chane
  Changas Changuillo Chankas Chankom Chanzará Chao Chapa Chapab Chapacual Chapal Chapala Chapantongo
  Chaparra Chaparral Chaparrala Chaparrera Chaparro Chaparros Chapetona Chapila Chapilar Chapimarca
  Chapinero Chapira Chappien Chapulapa Chapulco Chapulhuacán Chapultenango Chapultepec Chaquiro
  Chaquita Characato Charagua Charallave Charalá Charambirá Charanga Charapan Charat Charata
  Charcana Charcas Charco Charcón Charguayaco Charo Charquitas Charquito Charras Charta Chascomús
  Chato Chaulan Chaupiloma Chaupimarca Chauta Chaux Chaves Chavin Chavinave Chavinda Chavinillo
  Chavisnán Chaviva Chaviña Chavín Chayanta Chayuco Chazumba Chazuta Chañar Chañaral Checa Checacupe
  Checca Checras Chemax Chembe Chemesquemena Chenalhó Chenche Chengue Chepe Chepen Chepes Chepén
  Cherquenco Cherán Chete Chetilla Cheto Cheva Chiapa Chiapas Chiapilla Chiara Chiautempan Chiautla
  Chiautzingo Chibolos Chica Chicahua Chicalá Chicama Chicao Chicche Chichas Chichicápam Chichimene
  Chichimilá Chichiquila Chicho Chicla Chiclana Chiclayo Chicmo Chico Chicoasén Chicoloapan
  Chicomezúchil Chicomuselo Chiconamel Chiconcuac Chiconcuautla Chiconquiaco Chicontepec Chicoral
  Chicureo Chicxulub Chicú Chien Chietla Chiflas Chigmecatitlán Chignahuapan Chignautla Chigorodó
  Chiguarandó Chiguata Chiguayante Chiguero Chiguirip Chihuahua Chihuitán Chikindzonot Chila Chilac
  Chilapa Chilateca Chilca Chilcal Chilcas Chilcaymarca Chilcayoc Chilchota Chilchotla Chilcuautla
  Chile Chilecito Chiles Chilete Chiliquin Chillanquer Chillepín Chillia Chilloa Chillurco Chillán
  Chilpancingo Chiltepec Chilvi Chilvicito Chilón Chima Chimalapa Chimalhuacán Chimaltitán Chimba
  Chimban Chimbarongo Chimbe Chimborazo Chimbote Chimbuza Chimbuzal Chimbí Chimi Chimiandó
  Chimichagua Chimila Chimoré Chimá Chimú China Chinameca Chinampa Chinantla Chinauta Chinavita
  Chincha Chinchao Chinchaypujio Chinchero Chincheros Chinchihuasi Chinchiná Chincho Chincolco
  Chindúa Chinela Chingale Chingalpo Chingas Chinicuila Chino Chinoblas Chintado Chinulito Chinácota
  Chinú Chiongbian Chipa Chipacuerdo Chipal Chipalo Chipao Chipaque Chipatá Chipaviejo Chipre
  Chipuelo Chipurana Chiqui Chiquian Chiquichoqui Chiquihuitlán Chiquilinda Chiquilistlán
  Chiquinquirá Chiquita Chiquito Chiquí Chircal Chire Chires Chiribío Chiricana Chiriguaná Chirimoto
  Chirinos Chirivella Chiscas Chispas Chispero Chisquilla Chisquío Chita Chitacomar Chitagá
  Chitaraque Chitarrán Chivatá Chivay Chivera Chiviguidó Chivilcoy Chivolo Chivor Choachí Choapas
  Chocamán Chocho Chocholá Chochope Choco Chococito Chocoita Chocontá Chocope Chocorvos Chocos Chocó
  Choel Choele Choix Chojata Cholchol Choles Cholina Cholon Cholula Chonchi Choncho Chongos
  Chongoyape Chontabamba Chontaduro Chontal Chontali Chontla Choquehuanca Choras Choropampa Choros
  Chorrera Chorreras Chorrillo Chorrillos Chorro Chorros Chos Chota Choápam Christian Christián
  Chuare Chubut Chuca Chucarima Chuco Chucuito Chucunes Chucuní Chucurí Chucándiro Chugandí Chugay
  Chuguldí Chugur Chulla Chulucanas Chulumani Chumatlán Chumayel Chumbivilcas Chumpi Chumpundún
  Chumuch Chunan Chungui Chupa Chupaca Chupamarca Chupave Chupey Chupuro Chuquibamba Chuquibambilla
  Chuquis Chuquisaca Churcampa Churidó Churintzio Churubamba Churuja Churumuco Churupamba Chuscal
  Chuscales Chuscalito Chuschi Chuzo Chámeza Chávez Chépica Chía Chínipas Chíquiza Cicuco Ciego
  Cielo Ciempozuelos Cien Cienaga Cienaguita Cienegueta Cieneguilla Cienfuegos Cieza Cifuentes
  Cihuatlán Cimarronas Cimarrón Cimitarra Cincelada Cinco Cincodias Cincuenta Cintalapa Cintura
  Cipolletti Cipriano Circa Circasia Cirilo Ciro Ciruelos Cirundó Cisjordania Cisneros Cispata
  Cispataca Cite Citlaltépetl Citronela Ciudad Ciudadela Ciénaga Ciénega Ciénegas Ciénegueta Clara
  Claras Claraval Claret Clarita Claro Clarín Claudia Claver Clavero Clavería Clemencia Clemente
  Clipperton Cliza Clodomira Clorinda Club Coa Coacalco Coacoatzintla Coahuayana Coahuayutla
  Coahuila Coahuitlán Coalaque Coalcomán Coapilla Coapitas Coasa Coata Coatecas Coatepec Coatlán
  Coatzacoalcos Coatzingo Coatzintla Coatzóspam Coayare Coayllo Cobadillo Cobado Cobquecura Coca
  Cocabamba Cocachacra Cocal Cocalito Cocas Cocha Cochabamba Cochamal Cochamarca Cochan Cochapeti
  Cocharcas Cochas Cochoapa Cochorco Cochrane Coco Coconuco Cocora Cocorná Cocoro Cocorote
  Cocotitlán Cocove Cocuelo Cocula Cocuy Codazzi Codegua Codina Codito Codo Coelemu Coello Coeneo
  Coetzala Coghlan Cogo Cogua Cohetando Cohetzala Cohuecan Coicoyán Coihaique Coihue Coihueco Coimes
  Coinco Coipa Coishco Coita Coixtlahuaca Cojata Cojedes Cojumatlán Colambugán Colan Colasay Colbún
  Colca Colcabamba Colcamar Colcapirhua Colcha Coldesabarrio Colegio Coles Coley Colima Colimba
  Colina Colinas Colipa Collado Collaguasi Collana Collao Collazos Collipulli Colmenar Coloma
  Colombia Colomboy Colombres Colomi Colonia Colorada Coloradas Colorado Colorados Colosó Colotepec
  Colotlán Colpapel Colpas Colquemarca Colquencha Colquepata Colquioc Colquiri Colta Coltauco
  Columbia Columbio Colón Colú Comala Comalapa Comalcalco Comaltepec Comaltitlán Comandante Comapa
  Comarapa Comas Comba Combapata Combarbalá Combeima Combia Comechingones Comejen Comejenes Comillas
  Comitancillo Comitán Como Comondú Comonfort Comoras Compañía Compostela Compuertas Comuneros
  Comunidad Conayca Concentracion Concepcion Concepción Concha Conchal Conchalí Conchamarca Conchan
  Conchitas Conchos Conchucos Concilio Concordia Concón Condagua Conde Condebamba Condesuyos Condina
  Condominio Condominios Condorcanqui Condormarca Condoroma Condoto Conduaga Conduriri Conejo Conesa
  Coneto Confines Confuso Congal Congalla Congas Congo Congolo Congreso Congüe Conil Conila Conima
  Conkal Conner Conquista Conquitos Consacá Consolación Consolado Consota Constancia Constanza
  Constitución Consuelo Contadero Contamana Contento Contepec Contla Conto Contra Contramaestre
  Contratación Contreras Contulmo Contumaza Contumazá Contó Conurbación Convalecencia Convención
  Convenio Convento Cook Cooperativa Copa Copacabana Copainalá Copala Copalillo Copallin Copanatoyac
  Copani Coper Copey Copiapó Copihue Copomá Coporaque Copándaro Coquimatlán Coquimbo Coquiyó Coquí
  Coracora Coralia Corani Coraza Corazon Corazones Corazón Corcega Corcobado Corcova Corcovado
  Corcovao Corcuera Corculla Cordero Cordillera Cordobita Cordón Corea Coredo Corella Coria Corinto
  Coripata Coris Cormal Cornejo Cornellá Corneta Coro Corocito Corocó Corodó Coroico Coromoro Corona
  Coronado Coronango Coroncoros Coronda Coronel Coroneo Corongo Corosalito Corosha Corozal
  Corozalito Corozo Corpanqui Corral Corrala Corralejas Corrales Corralillo Corralito Correa
  Corredor Corregidor Corregidora Corriente Corrientes Cortazar Cortegana Cortijo Cortina Corto
  Cortés Coruña Corzo Corzuela Corán Corón Cos Cosalá Cosamaloapan Cosanza Cosautlán Coscomatepec
  Coscorrón Coscuez Coslada Cosme Cosolapa Cosoleacaque Cosoltepec Cospan Cosquín Coss Costa
  Costilla Cosío Cota Cotabambas Cotabato Cotahuasi Cotaparaco Cotaruse Cotaxtla Cote Coteje Cotes
  Cotija Cotillas Cotoca Cotoprix Cotorra Cotorro Cotzocón Country Covarachía Coveñas Coviriali
  Coxcaltepec Coxcatlán Coxquihui Coya Coyaima Coyame Coyllurqui Coyoacán Coyomeapan Coyongal
  Coyongo Coyotepec Coyuca Coyutla Cozumel Coín Coñaripe Cravo Credo Crespo Crevillente Criollo
  Cristal Cristales Cristalina Cristalinas Cristian Cristianía Cristina Cristián Cristo Cristóbal
  Croacia Cruce Crucero Cruces Crucito Cruillas Cruz Cruzada Cuaiquier Cuajimalpa Cuajinicuilapa
  Cualamaná Cualác Cuamatzi Cuapiaxtla Cuarchu Cuarinta Cuart Cuartas Cuaspud Cuaspúd Cuatis Cuatiá
  Cuatro Cuauhtémoc Cuaunecuiltitla Cuautempan Cuautepec Cuautinchán Cuautitlán Cuautla
  Cuautlancingo Cuaxomulco Cuayuca Cuba Cubarral Cubará Cubijan Cubitas Cucaita Cuchichas Cuchilla
  Cuchumbaya Cucu Cucunubá Cucurpe Cucurrupí Cucutilla Cuemani Cuembí Cuenca Cuencamé Cuerbal
  Cuernavaca Cuero Cuerquía Cuerval Cuervos Cuerámaro Cuesbí Cuesta Cuestecitas Cueto Cuetzala
  Cuetzalan Cueva Cuevas Cuevita Cuevo Cugat Cugucho Cuiba Cuibuco Cuicatlán Cuichapa Cuil Cuilapan
  Cuilápam Cuispes Cuitláhuac Cuitzeo Cuiva Cuixtla Cujacal Cujillo Culaba Culango Culasi Culasián
  Culebras Culebrita Culiacán Culión Cullera Culleredo Cullhuas Culpina Cumaca Cumanayagua Cumaná
  Cumaral Cumarales Cumaribo Cumba Cumbal Cumbarco Cumbaza Cumbitara Cumbre Cumbres Cumpas Cumpeo
  Cuna Cunaco Cunchilla Cunco Cuncunul Cunday Cundinamarca Cunduacán Cupang Cupi Cupiagua Cupica
  Cupisnique Cuque Cuquío Cura Curacautín Curacaví Curahuasi Curalito Curanilahue Curarrehue Curasco
  Curay Curazao Curbadó Curbaradó Curepto Curgos Curiaco Curibaya Curicaca Curiche Curicó Curillo
  Curimana Curimón Curisí Curití Curpahuasi Currimao Currulao Curtido Curumaní Curumita Curundó
  Curupaity Curupira Curuzú Curva Curvalito Cus Cusagüi Cusay Cusca Cusco Cusiana Cusicancha
  Cusihuiriachi Cusillos Cusipata Cusuzua Cutervo Cuturapi Cuturú Cutzamala Cuyamecalco Cuyapo Cuyo
  Cuyoaco Cuyocuyo Cuyotepeji Cuzamá Cuzco Cuéllar Cués Cuítiva Cuñumbuqui Cáceres Cáchira Cácota
  Cádiz Cáhuil Cámara Cántaros Cápiz Cáqueza Cárcar Cárcel Cárdenas Cártama Cértegui César Céspedes
  Cía Có Cómbita Cóndor Córdoba Córdobas Córdova Cúa Cúcuta Cúsiva DNI DVD Daanbantayan Dabaibe
  Dabajuro Dabeiba Daet Dagua Daguas Daguioman Dagupán Daireaux Daitó Dakit Dalaga Dalaguete
  Dalcahue Dalmán Dalupaon Dalupiri Dalupirip Damaquiel Damasco Damaso Damian Damián Damulog Danae
  Danaguán Danao Danawan Dangcagán Danglas Dangond Daniel Daniela Danilo Danleg Danna Danta Dantas
  Danto Danubio Dapa Dapitan Daract Daram Dardanelos Dario Darién Darregueira Darussalam Darwin
  Darío Dasmariñas Dasol Datem Dato Dauin Davao David Dawahon Dayangdang Dayani Daza Deagan Dean
  Decio Degollado Deheza Delfina Delfín Delgado Delicias Delirio Delirios Delta Denia Dennis Depla
  Derecha Derecho Derek Desaguadero Desbarrancado Descanse Descanso Descolgadero Deseo Desierto
  Despí Deán Diadema Diadi Diaguillo Diamante Diana Diaz Diazgranados Dibangán Dibulla Dichato Dicho
  Diciembre Dicilingán Diego Diffun Dificil Diganome Digos Dilasag Dimas Dimasaláng Dinagat
  Dinalungán Dinalupihan Dinamarca Dinapigué Dindal Dinde Dingalán Dingle Dingras Dinicuiti Dinágat
  Diomedes Dionisio Dios Dipaculao Dipurdú Dipólog Dique Disciplina Distracción Ditsaan Diuxi
  Dividivi Divilacán Divino Divisa Divisaderos Diviso Diwaran Djane Djibloho Doblado Docacina
  Docampodo Doce Doche Docordó Doctor Doctora Doctrina Doima Dolores Dominga Domingo Domingodó
  Dominguillo Dominguín Dominica Dominical Dominicana Dominico Domínguez Don Donaji Donato Doncello
  Donjuana Donmatías Door Dorada Doradal Dorado Doradocalamar Doria Doris Dorregaray Dorrego Dorta
  Dos Dosquebradas Dotenedó Dovio Doña Doñihue Dr Draga Dropbox Du Duda Duero Dueñas Duitama Dujalí
  Dulce Dulcinea Dumaguete Dumalinao Dumalneg Dumalondong Dumangas Dumaran Dumarán Dupax Duque
  Durango Durania Duraznal Durazno Duro Durán Dzemul Dzidzantún Dzilam Dzitás Dzoncauich Dzán Dávao
  Dávila Díaz Díez Dña Ebanal Ebano Ebebiyín Ebro Ebéjico Ecatepec Ecatzingo Echagüe Echandía
  Echarate Echavarría Echeverri Echeverry Echeverría Ecleo Ecuador Ecuandureo Eden Edera Edgar
  Edgardo Edilia Edrimán Eduar Eduard Eduardo Edwar Edward Edén Efraim Egan Egipto Ejido Ejutla El
  Elche Elda Eldorado Eleazar Elena Elia Eliecer Elisa Elizabeth Elizondo Eliécer Elkin Elortondo
  Elota Eloxochitlán Eloy Eltrueno Elvira Elías Emaus Embarcadero Emilia Emiliano Emilio Emilod
  Emiratos Emmanuel Empalme Empate En Encano Encanto Encantos Encarnación Encañada Encerraderos
  Encharcazon Encharcazón Encierro Encimadas Encinas Encino Enciso Encrucijada Ene Enea Engaño
  Engrivadó Enrile Enrique Ensenada Entrerríos Envigado Epatlán Epazoyucan Epitacio Era Erandio
  Erazo Ercilla Eritrea Ermita Ermitaño Ernesto Erongarícuaro Erri Escalante Escalereta Escalona
  Escamilla Escandoy Escobal Escobalito Escobar Escobedo Escondido Escudero Escuela Escuinapa
  Escuintla Escuque Escárcega Eslabón Eslovaquia Eslovenia Esmeralda Esmeraldas Esmerlda
  Esparraguera Esparta España Españita Español Española Espejo Esperanza Espigon Espinal Espinar
  Espino Espinosa Espinoza Espita Esplugas Espriella Espíritu Esquel Esquimales Esquina Esquinas
  Estacion Estación Estado Estados Estancia Estancias Estanislao Estanquillo Esteban Estela Esteller
  Estepona Ester Esteral Estero Esther Estique Estonia Estrada Estrecho Estrechos Estrella Etchojoa
  Eten Eterazama Etiopía Etla Etlatongo Etzatlán Eucaliptus Eugenia Eugenio Eulalia Europa Europas
  Eurípides Eustasio Eva Evangelista Evelio Evinayong Evitar Excmo Explanación Explanacióncruce
  Extremadura Ezeiza Ezequiel Fabela Fabio Fabiola Fabián Fabrica Facatativá Facebook Faciolince
  Fagua Faique Fajardo Falan Falcao Falcón Falda Famaillá Famangós Famatina Familia Farallones Faroe
  Farías Faso Faustino Fdo Fe Febres Federación Felicia Feliciano Felidia Felipe Felisa Feliú Felíu
  Fenicia Ferec Feria Fermín Fernanda Fernando Fernández Ferrer Ferreñafe Ferrocarril Ferrol Fidel
  Figueras Figueroa Fijo Filadelfia Filandia Filipinas Filo Filomeno Filoverde Finlandia Fique
  Firavitoba Firefox Firmat Firme Fitzcarrald Fiyi Flamenco Flamengo Flandes Flat Flechas Flor Flora
  Floral Florencia Florencio Flores Floresta Florida Floridablanca Florido Florián Flórez Fogo
  Fomento Fonda Fondita Fonseca Formosa Fortalecillas Fortaleza Fortul Fortuna Fortunato Fortín
  Fosca Fragua Fraguas Fraguita Fraile Francesc Francia Francisca Francisco Franco Francy Frank
  Frasquillo Frazadas Fredonia Freire Freirina Freites Fresia Fresneda Fresnillo Fresno Freyre Frias
  Frisola Frontera Fronteras Frontino Fría Frías Frío Fuego Fuemía Fuengirola Fuenlabrada Fuente
  Fuentes Fuerte Fuga Fujiadó Fundación Fundadores Fundéu Funes Funza Fusagasugá Futaleufú Futrono
  Futuna Futuro Fátima Félix Fómeque Fúquene G GPS Gabaldón Gaban Gabarra Gabriel Gabriela
  Gabriellote Gabón Gaceno Gachalá Gachancipá Gachantivá Gachetá Gaiman Gaira Gaitania Gaitán Galana
  Galanes Galapa Galapagar Galdamez Galdácano Galeana Galeano Galera Galeras Galerazamba Gales
  Galicia Galilea Galimuyod Galindo Gallardo Gallego Gallegos Gallera Gallinaza Gallinazo Gallo Galo
  Galoc Galpón Galvarino Galvis Galván Galán Galápago Galíndez Gama Gamarra Gambia Gamboa Gambote
  Gamero Gamu Ganassi Gancedo Gandara Gandía Gapán Garagoa Garavito Garbado Garcero García Garibaldi
  Garibay Garis Garita Garrapatas Garrapatero Garrucha Garza Garzal Garzas Garzones Garzón Gasan
  Gato Gattarán Gaunza Gavalda Gavilanes Gaviota Gaviotas Gaviria Gavá Gaza Gazaduje Geando Geltrú
  Genaro General Gengadodenio Genil Genoveva Genoy Georgia Georgias Gerardo Gerlein Germania Germán
  Gerona Gertrudis Gerónimo Gesell Getafe Getucha Ghana Gibara Gibraltar Gicrillal Gigante Gigaquit
  Gigena Gijón Gil Giles Gilgal Gilipinas Giménez Ginebra Gingarabá Gipuzkoa Giraldo Girardot
  Girardota Giron Girona Girón Gitagúm Gitrado Giñgoog Glan Gloria Gloriosa Godo Godod Gollo
  Golondrinas Golondro Golpe Gonzaga Gonzales Gonzalo González Google Gorbea Gorda Gordiano Gordo
  Gorgona Gorgor Gorostiza Gossaín Goya Goyllarisquizga Gracia Graciano Grajales Gramal Gramalotal
  Gramalote Gramanet Gramínea Gran Granada Granadilla Granadillo Granadinas Granados Granario Grande
  Grandes Grandeza Granja Granjita Granma Granollers Granvia Grata Gratamira Graty Grau Grecia
  Greeicy Gregorio Greiff Grifo Grillo Gringo Grisales Grocio Groenlandia Grullo Guabal Guabas
  Guabinal Guabitas Guabito Guabo Guaca Guacacayo Guacacías Guacalí Guacamayal Guacamayas Guacamayo
  Guacapate Guacara Guacary Guacarí Guacas Guacavía Guachaca Guachal Guacharacal Guachavés Guachené
  Guachera Guachetá Guachicono Guachinango Guachinte Guachiri Guachochi Guachucal Guacirco Guacoche
  Guacochito Guadalajara Guadalcázar Guadalito Guadalquivir Guadalupe Guadalupito Guadaíra Guadix
  Guadrahuma Guadua Guadual Guadualejo Guadualito Guaduas Guaduero Guafal Guafalpintado Guafilla
  Guagaypí Guagua Guagualito Guaicaipuro Guaicaramo Guaico Guaimaral Guaimarito Guaimaro Guaimia
  Guainía Guaipa Guairabamba Guaitadó Guaitarilla Guajaray Guajira Guajirita Guajuí Gual Gualanday
  Gualeguay Gualeguaychú Gualilo Gualmatan Gualmatán Gualoto Gualpí Gualtal Gualí Gualón Guam
  Guamachal Guamachito Guamal Guamalata Guamalito Guamas Guambia Guami Guaminí Guamo Guamuez Guamá
  Guanabacoa Guanabanal Guanabano Guanacas Guanaceví Guanajay Guanajuato Guanama Guanapalo Guanape
  Guanapi Guanaqueros Guanare Guanarito Guanay Guandipa Guane Guanegro Guangui Guanipa Guanta
  Guanteros Guantánamo Guapa Guapandó Guape Guapi Guapio Guapotá Guapuscal Guapí Guaquira Guaquirí
  Guaquiyó Guaramito Guaranda Guarandó Guarangal Guarango Guaraque Guarato Guarayos Guarco Guare
  Guarenas Guarerpa Guaribe Guarinocito Guaripa Guarismo Guarne Guaroa Guarumal Guarumo Guarín
  Guasabra Guasave Guasca Guasdualito Guasimal Guasimo Guataba Guataca Guatancuy Guatapurí Guatapé
  Guataquisito Guataquita Guataquí Guatavita Guatemala Guateque Guatire Guaval Guavatá Guaviare
  Guavio Guayabal Guayabalito Guayabetal Guayabito Guayabo Guayabos Guayacana Guayacanal Guayacanes
  Guayana Guayaquil Guayaramerín Guayatá Guaymallén Guaymaral Guaymas Guayos Guayuriba Guazapares
  Guazaravita Guazo Guchipas Guecho Guelache Guelacé Guelatao Guelavía Guernsey Guerra Guerrero
  Guevara Guevea Guichicovi Guichiral Guienagati Guihulñgán Guillermo Guimarás Guimba Guimbal
  Guimpesi Guinayangan Guindulungán Guinea Guineal Guineo Guinguinto Guiniguini Guinsilibán Guintar
  Guinto Guinulte Guipúzcoa Guisa Guisia Guiuan Guixols Gultro Gurumendy Gustavo Gutalac Gutiérrez
  Guyana Guzmango Guzmán Guáimaro Guárico Guásimo Guásimos Guática Guía Gáldar Gálvez Gámbita Gámeza
  Génova Gómez Góngora Gúaimarito Gúaimaro Güemes Güepsa Güicán Güigüe Güines Güira Güémez Habana
  Hacarí Hacienda Hadji Hagonoy Haití Halachó Halsey Hamaca Hamacas Hamburgo Hamoraon Hamtic Hanga
  Haquira Hardeman Harinas Harol Hartonal Hatico Haticos Hatillo Hato Hatofrío Hatogrande Hatonuevo
  Hatoviejo Hay Haya Heard Hebrón Hecelchakán Helena Heliconia Heliodoro Hellín Helmut Henao Henares
  Henderson Henequén Heras Heredia Heres Heriberto Herlinda Hermanas Hermanos Hermenegildo Hermosa
  Hermosas Hermosillo Hermoso Hermosura Hermílio Hernando Hernán Hernández Heroica Heroínas
  Herradura Herrera Herreras Herrán Herveo Herzegovina Hesíodo Hevia Hibacharo Hidalgo Hidalgotitlán
  Higal Higales Higatangan Higgins Higo Higueras Higueretal Higueroncito Higuerones Higuerón Higuina
  Hijoa Hijuá Hilantagaan Hilario Hilarión Hill Himamaylan Hinabangan Hingyon Hinigarán Hinoba
  Hinojosa Hipodromo Hipólito Hiram Hispania Hispanoamérica Hobo Hocabá Hoctún Hojancha Hojas
  Holanda Holguín Homero Homún Honda Hondita Hondo Honduras Honey Hong Hongos Honoria Hopelchén
  Horacio Horadada Horcasitas Horizonte Horizontes Hormiga Hormiguero Hornitos Horno Hornos Horqueta
  Horse Horts Hospital Hospitalet Hostotipaquillo Hoyal Hoyo Hoyos Huabal Huaca Huacachi Huacana
  Huacar Huacaraje Huacarpana Huacaschuque Huacaybamba Huacaña Huaccana Huacchis Huachac Huachacalla
  Huachinera Huachis Huacho Huachocolpa Huachon Huachos Huachupampa Huacllan Huacrachuco
  Huacrapuquio Huactzinco Huacullani Huajicori Huajolotitlán Huajuapan Hualahuises Hualañé Hualgayoc
  Hualhuas Huallaga Huallanca Hualmay Hualpén Hualpín Hualqui Huamachuco Huamali Huamalíes Huaman
  Huamancaca Huamanga Huamanguilla Huamanquiquia Huamantanga Huamantla Huamatambo Huambalpa Huambo
  Huambos Huamelula Huamelúlpam Huampara Huamuxtitlán Huanca Huancabamba Huancan Huancane Huancano
  Huancané Huancapi Huancapon Huancarama Huancarani Huancaray Huancaraylla Huancarqui Huancas
  Huancaspata Huancavelica Huancaya Huancayo Huancayre Huanchaco Huanchay Huandacareo Huando
  Huandoval Huangascar Huanipaca Huaniqueo Huanoquite Huanta Huantan Huantar Huanuara Huanuco
  Huanuhuanu Huanuni Huanusco Huanza Huanímaro Huaquechula Huaquirca Huaraca Huaral Huaranchal
  Huarango Huaraz Huareuaren Huari Huariaca Huaribamba Huaricolca Huaripampa Huarmaca Huarmey Huaro
  Huarochiri Huarochirí Huarocondo Huaros Huasahuasi Huasano Huasanó Huasca Huasco Huasicancha
  Huasmin Huaso Huasta Huata Huatabampo Huatasani Huatlatlauca Huatulco Huatusco Huauchinango
  Huauclilla Huaura Huautepec Huautla Huawei Huaxpaltepec Huaya Huayacocotla Huayacundo Huayan
  Huayana Huaycahuacho Huaylas Huaylillas Huayllabamba Huayllacayan Huayllahuara Huayllan
  Huayllapampa Huayllati Huayllay Huaynacotas Huayo Huayopata Huayrapata Huaytara Huaytará
  Huayucachi Huayápam Huazalingo Huazolotitlán Huañec Huechuraba Hueco Huehuetla Huehuetlán
  Huehuetoca Huehuetán Huejotitán Huejotzingo Huejuquilla Huejutla Huejúcar Huellas Huelquén Huelva
  Huepetuhe Huergo Huerta Huertas Huesca Hueso Huetamo Hueyapan Hueyotlipan Hueypoxtla Hueytamalco
  Hueytlalpan Hugo Huhí Huichapan Huicungo Huidobro Huila Huiloapan Huilotepec Huilquilemu
  Huimanguillo Huimbayoc Huimilpan Huina Huinca Huincul Huiramba Huiscapi Huisitó Huitepec Huitiupán
  Huitzilac Huitzilan Huitziltepec Huitzo Huitzuco Huixcolotla Huixquilucan Huixtepec Huixtla
  Huixtán Humadea Humahuaca Humareda Humay Humberto Humbo Humboldt Hungduan Hungría Hunter Hunucmá
  Hurlingham Hurquijo Hurtado Huánuco Huásabas Huépac Huépil Hábita Héctor Héroes I IMSS INE INEGI
  INFONAVIT ISSN ISSSTE Iba Ibaan Ibagué Ibama Ibargüen Ibarra Ibarreta Ibayo Iberia Ibi Ibirico
  Ibiza Ibordo Ibáñez Ica Icho Ichocan Ichupampa Ichuña Icod Icononzo Icotea Idea Ideal Ifugao
  Igabas Igbarás Iglesia Iglesias Ignacio Igridero Igua Iguain Iguala Igualada Igualapa Iguaque
  Iguasitos Iguazú Iguig Ihualtepec Ihuari Ihuayllo Ihuitlán Ilabaya Ilagan Ilamatlán Ilarcuta
  Ilaria Ilave Ildefonso Iles Iliatenco Iligan Ilián Illapel Illataco Illescas Illimo Illinois Ilmo
  Ilo Iloca Ilocos Ilog Iloílo Iltre Ilusión Iló Imaza Imbili Imbilpi Imbilí Imelda Impasugón
  Imperial Imperio Imuris Imurra Imus Imués Imías Inahuaya Inambari Inantas Inantás Inca Incahuasi
  Incas Inchupalla Inclan Inda Indang Indaparapeo Independencia India Indiana Indias Indio Indios
  Indo Indonesia Industrial Indé Indígena Indígenas Indú Infanta Infante Infí Inga Ingara Ingenio
  Inglaterra Inglés Ingrid Ingrit Inguanbi Inguapi Ingud Inguilpata Initao Inkawasi Inmaculada
  Instagram Intramuros Inzá Inés Inírida Ipalapa Ipapure Iparia Ipiales Ipil Ipire Iquique Iquitos
  Irabubú Iracal Iragorry Irak Irao Irapuato Iraray Iray Irazola Iraán Irene Iribarren Iriga Irimbo
  Iris Irlanda Ironcollo Irpa Irra Irraipa Irupana Iruto Irán Iró Irún Isaac Isaacs Isabang Isabel
  Isabela Isabella Isana Isaza Iscos Iscuandé Iscuazán Isidoro Isidro Isidrocajambre Isla Islandia
  Islas Islay Isleta Islita Islitas Ismael Isnos Isora Ispi Israel Istmina Isugod Isulan Isupi
  Itagüí Itahue Itaibe Italia Itangil Itatí Itbayat Ite Itogon Ituango Ituata Itundujia Itunyoso
  Iturbide Iturriza Ituzaingó Itzel Ivana Ivirgarzama Ivuhos Iván Ixcamilpa Ixcapa Ixcaquixtla
  Ixcateopan Ixcatepec Ixcatlán Ixcuintepec Ixcuintla Ixhuacán Ixhuatlancillo Ixhuatlán Ixhuatán
  Ixiamas Ixil Ixitlán Ixmatlahuacan Ixmiquilpan Ixpantepec Ixtacamaxtitlán Ixtacomitán Ixtacuixtla
  Ixtaczoquitlán Ixtaltepec Ixtapa Ixtapaluca Ixtapan Ixtapangajoya Ixtayutla Ixtenco Ixtepec
  Ixtepeji Ixtla Ixtlahuaca Ixtlahuacán Ixtlán Iza Izamal Izazaga Izcalli Izcuchaca Izquierdo
  Iztacalco Iztapalapa Izumbo Izúcar Iñapari Jabalcón Jabo Jabonga Jacala Jacalito Jacas Jacatepec
  Jacinto Jackeline Jacob Jacobacci Jacobo Jacona Jacquez Jacura Jagua Jagual Jagualito Jagueyes
  Jagüey Jahuel Jaime Jairo Jala Jalacingo Jalajala Jalapa Jalaral Jalca Jalcomulco Jalieza Jalisco
  Jalostotitlán Jalpa Jalpan Jaltenco Jaltepec Jaltepetongo Jaltianguis Jaltocán Jamaica Jamalca
  Jamapa Jamay Jambaló James Jamiltepec Jamondino Jamundí Jamán Jan Janeiro Janeth Jangas Janjaillo
  Janos Jantetelco Japón Jaqui Jaraba Jarabas Jaraguay Jaral Jarama Jaramagal Jaramillo Jaraquiel
  Jarara Jardín Jarlinson Jaro Jarpa Jarra Jaruco Jatibonico Jauja Jaumave Jaume Javier Jayacatlán
  Jayanca Jazan Jazminez Jazmín Jaén Jean Jeberos Jedega Jegua Jején Jenaro Jenesano Jengamecoda
  Jepelacio Jequetepeque Jerez Jericó Jerigua Jersey Jerusalén Jerécuaro Jerónimo Jerónimogolero
  Jesucristo Jesus Jesús Jetafe Jhon Jicayán Jicotlán Jiguales Jigualito Jiguamiandó Jiguaní Jilili
  Jilotepec Jilotlán Jilotzingo Jimaguayú Jimalalud Jimenez Jimenéz Jiménez Jinatúan Jiquilpan
  Jiquipilas Jiquipilco Jircan Jitotol Jiutepec Jivia Joan Joaquincito Joaquín Jobabo Jobo Jobí
  Jocotepec Jocotipac Jocotitlán John Jojutla Jojó Jolalpan Jolí Joló Jolón Jomalig Jonacatepec
  Jonathan Jones Jongovito Jonjoncito Jonotla Jonuta Jopala Joquicingo Jordania Jordi Jordán Jorge
  Jorochito Jorodó Jose Josefa Josefina Josep Jossimar José Jovellanos Jovita Joya Juaicala Juan
  Juana Juanacatlán Juanambú Juanamel Juanchaco Juanchillo Juanchito Juancito Juanito Juanjuí Juano
  Juanrio Juaruco Juban Juchatengo Juchipila Juchique Juchitepec Juchitlán Juchitán Judas Jujua
  Jujuy Julcamarca Julcan Julcán Juli Julia Juliaca Juliana Juliao Julimes Julio Julián Julumito
  Jumbilla Jumilla Juna Juncal Junco Jungapeo Junin Junta Juntas Junín Jupa Juquila Jurado Juradó
  Juriepe Jurubirá Justiniana Justiniano Justo Juventino Juxtlahuaca Juárez Jáchal Jáltipan Játiva
  Jáuregui Jávea Jéssica Kabankalán Kabayan Kabugao Kadingilán Kahoy Kalawit Kalayaan Kalilangán
  Kalinga Kanasín Kantunil Kapai Kapalong Kapangan Kapatagan Kaquiabamba Karen Karuhatan Kasibu
  Katanga Katipunan Kaua Kawayan Kawit Kayapa Kazajistán Kelluyo Kenia Kennedy Kevin Kiamba Kiangan
  Kibawe Kiblaguán Kibungan Kichki Kichwa Kidapawan Kilometro Kilómetro Kimbiri Kinchil Kintiarina
  Kiokong Kiosko Kirguistán Kiribati Kishuara Kitaotao Kitcharao Kitts Kié Km Kofania Komo Kong
  Kopomá Koronadal Kostka Kosñipata Krus Kudarat Kunturkanki Kuwait LSD La Laak Labangan Labarcés
  Labason Labateca Laberinto Labo Labog Laborde Labores Laboulaye Labrador Labranzagrande Lacabamba
  Lacarén Lachao Lachaqui Lachatao Lachigalla Lachigoló Lachiguiri Lachilá Lachirioag Lachixío Lacub
  Ladera Ladrilleros Lafragua Lagangilang Lagartera Lagartos Lagawe Lagayan Lago Lagonlong Lagos
  Laguindingán Laguna Lagunas Laguneta Lagunilla Lagunillas Lagunita Lagunitas Lahuachaca
  Lahuaytambo Lahúy Lajarcia Lajas Lajitas Lala Lalana Lalaquiz Lalopa Lalín Lamadrid Lamao Lamarque
  Lamas Lamay Lambayeque Lambrama Lame Lamitan Lampa Lampazos Lampian Lamud Lamus Lamut Lana Lanao
  Lanchipa Lanco Lancones Landa Lander Landero Landázuri Langa Langaan Langiden Langreo Langui Lanka
  Lantapán Lanuza Lanús Laoac Laoag Laollaga Laos Laprida Lapulapu Lapuz Lara Laramarca Laramate
  Laran Laraos Laraquete Larcay Larco Lardizábal Laredo Larena Lares Larga Largaaeropuerto Largario
  Largo Lari Laria Larroque Larráinzar Las Lasam Lastarria Lata Latigo Latinoamérica Latud Lauquen
  Laur Laura Lauras Laureano Laurel Laureles Lauricocha Lauro Lautaro Lavalle Laxopa Layo Lazaro
  Lazo Leandro Lebak Lebrija Lebu Lede Ledezma Leganés Legaspi Legazpi Legua Leguízamo Leidi Leidy
  Leimebamba Leiva Lejanía Lejanías Lejona Lembo Lemery Lenguazaque Leonardo Leoncio Leoncito
  Leonera Leones Leonor Leopoldo Lepe Lerdo Lerma Lerner Lesoto Leticia Letonia Letras Levalle
  Levanto Leveau Leyte Leyva Lezama Lezameta Leña León Lian Lianga Libano Libare Liberal Liberia
  Libertad Libertadla Libertador Libertadores Libia Libis Libjó Libona Liborina Libre Librelas
  Libres Libungán Licab Lican Licantén Licuan Licupis Lidlidda Liechtenstein Ligao Ligas Ligia Ligua
  Lihiman Likud Liloan Liloy Lima Limabamba Limache Limasawa Limatambo Limay Limbani Liminangcong
  Limlim Limonar Limoncito Limoncitos Limones Limpongo Limón Lina Linamón Linantangán Linapacan
  Linares Lince Lincha Lincoln Linda Lindas Lindo Lindosa Lingayén Linguig Liniers Linugus Linux
  Lipa Lipayran Liquiñe Liray Lircay Liria Lisbeth Lisboa Lisio Lista Litoral Lituania Litueche
  Livitaca Llacanora Llacllin Llacta Llacuanas Llaillay Llallagua Llalli Llama Llamellin Llana
  Llanada Llanadas Llanaditas Llanera Llanerita Llanita Llanito Llanitos Llano Llanos Llanquihue
  Llanta Llantín Llapa Llapo Llata Llauta Llave Llaylla Lleida Llera Lleras Llerasca Lleuques Lleva
  Llico Llicuar Llifén Llinás Llipa Llipata Llobregat Lloc Llochegua Llocllapampa Llolleo Lloque
  Llorente Lloret Lloró Lluchmayor Llumpa Llusco Lluta Lo Loaita Loaiza Loba Lobata Lobatera Lobería
  Lobitos Lobo Loboc Locroja Locumba Logon Logroño Logueche Loguingot Loja Lolol Lolotla Loma
  Lomabajo Lomagrande Lomalta Lomas Lombajo Lombé Lomita Lomitas Loncoche Longar Longaví Longos
  Longotea Longuita Lonquimay Lonya Looc Lope Lopecancha Lora Lorca Lorena Lorenza Lorenzo Lores
  Loreto Lorica Lorna Loro Lorola Los Losada Lota Lote Loteo Lourdes Loxicha Lozada Lozania Lozano
  Luac Luba Lubang Lubuagan Lucanamarca Lucanas Lucas Lucban Lucbuán Lucena Lucero Lucha Lucia
  Luciana Lucio Lucitania Lucma Lucre Lucía Lugait Lugo Lugones Lugus Luis Luisa Luisito Luján Lules
  Lumaco Lumbaca Lumbayanague Lumbán Luna Lunahuana Lunas Lupao Lupón Luque Luricocha Lurigancho
  Lurin Luro Luruaco Lusitania Lutayán Luvianos Luxemburgo Luya Luyando Luz Luzardo Luzuriaga Luzón
  Lágrimas Lázaro Lérida Líbano Límites Línea López Lülle Maama Maasim Maasin Maasín Mabaag
  Mabalacat Mabi Mabinay Mabini MacArthur Maca Macabebe Macagua Macaján Macal Macalelon Macanal
  Macanao Macanas Macaravita Macarena Macari Macas Macate Macati Macau Macayepos Macedonia Maceo
  Machado Machagai Machaguay Machalí Mache Machete Machetá Machetón Machinda Machiques Macho
  Machupicchu Maciel Maciá Mackenna Maco Maconacón Macondo Mactán Macuiltianguis Macul Macusani
  Macuspana Madagascar Madariaga Maddela Madean Madera Madero Madiedo Madre Madrevieja Madrid
  Madridejos Madrigal Madroño Madruga Madryn Maestre Maestro Magalang Magallanes Magalona Magangué
  Magarao Magcaraguit Magdalena Magfco Magola Magosipal Magpet Magsaysay Magsingal Maguab Maguare
  Maguarichi Maguindanao Magón Magüí Mahanay Mahatao Mahates Mahayahay Mahimachi Mahinog Mahoma
  Mahón Maicao Maicolpue Maigo Maimará Mainero Mainit Maino Maipo Maipú Mairana Mairena Maisí
  Maitencillo Maitiaguit Maito Maitum Maitén Majadahonda Majadal Majagua Majagual Majaguas Majayjáy
  Majayura Majes Majibacoa Majo Makilala Maku Mala Malabar Malabia Malabo Malabon Malabrigo
  Malabuyoc Malagana Malaking Malal Malalag Malalhue Malalison Malambo Malapatán Malargüe Malasia
  Malasiqui Malate Malatgao Malaui Malay Malaybalay Maldivas Maldonado Malena Mali Malibcong
  Malimono Malinalco Malinaltepec Malinao Malita Malitbog Mallama Mallarino Mallig Malloa Mallorca
  Malolos Malpica Malta Maltatayoc Maltrata Maluko Malungón Malvar Malvas Malvinas Mama Mamara
  Mamasapano Mambajao Mamburao Mamby Mamerto Mamey Mamoncito Mamones Mampay Mamón Man Manabo
  Manacacías Manacor Managrú Manalipa Manamoc Manantay Manantial Manaoag Manapiare Manapla Manare
  Manas Manatí Manaure Manay Mancha Manchag Mancora Mancos Mandaluyong Mandaon Mandaue Mandinga
  Mandinguilla Mandiyaco Mandyani Mandé Mandí Maneiro Manella Manga Mangaldán Mangas Mangatarem
  Manglar Mangle Mango Mangos Mangudadato Mangón Manicaragua Manigonigo Manila Manipulon Manises
  Manizales Manjarrés Manjuyod Mankayan Manlio Manlleu Manpuján Manresa Manrique Mansa Mansalay
  Manseriche Manta Mantagordal Mantagua Mantaro Mante Mantequera Manticao Mantua Manu Manuel
  Manuelitas Manukan Manungará Manzana Manzanares Manzanilla Manzanillo Manzano Manzanos Maná Maní
  Mapachico Mapaiso Mapandán Mapastepec Mapimí Mapiri Mapiripana Mapiripán Mapoy Mapun Maquencal
  Maquia Mar Mara Maracaibo Maracana Maracay Maracayo Maracena Maragondon Maramag Marandúa Marangani
  Marantao Maranura Marapra Maras Marathon Maravatío Maravilla Marawi Marañamana Marañon Marañonal
  Marañón Marbella Marc Marca Marcabal Marcabamba Marcada Marcano Marcapata Marcapomacocha Marcara
  Marcas Marcavelica Marcela Marcelino Marcella Marchihue Marcial Marco Marcona Marcos Marfil
  Margarita Margaritas Margen Margento Margos Margosatubig Maria Mariana Marianao Marianas Mariangel
  Mariangola Mariano Mariara Mariatana Maribojoc Mariel Mariela Marigondon Marijatag Marilao Marina
  Marinduque Marinilla Marino Mario Maripipi Maripí Mariquina Mariquita Mariscal Mariscala Mariveles
  Mariño Marketalia Marmato Marmot Maroa Maroroy Marquelia Marques Marquetalia Marquez Marqueza
  Marquina Marqués Marrachí Marralú Marriaga Marroquín Marruecos Marsella Marshall Marta Martana
  Martas Martha Martica Martillo Martina Martinete Martinica Martorell Martos Martí Martín Martínez
  Maruamaque Marulanda Marzo María Marías Marín Masapelid Masbate Mascareñas Mascota Masin Masinloc
  Masisea Masma Masnou Massé Mastura Masó Mata Mataas Matabungkay Matachí Matacoto Matahambre
  Matahuasi Matalam Matalaque Matamoros Matanao Matanog Matanza Matanzas Matapalo Matara Mataró
  Matas Matasano Matatlán Matecaña Mateguadua Matehuala Mateo Mati Maticuru Matilde Matimbo Matingbe
  Matitas Matituy Matiyure Matlapa Mato Matucana Matuguinao Matungao Maturín Matuya Matías Mauban
  Maullín Mauricio Mauritania Mauroa Mavudis Maxcanú Maya Mayabeque Mayantoc Mayapo Mayapán Mayarí
  Mayasquer Maydolong Mayen Maynas Mayo Mayocc Mayor Mayorquin Mayoría Mayotte Mayoyao Mayoyogue
  Maysanga Mazafin Mazaltepec Mazamari Mazamitla Mazamorras Mazan Mazapa Mazapil Mazapiltepec
  Mazarrón Mazatecochco Mazatepec Mazatlán Mazatán Mazo Maíz Mañazo Mañihuales Mbangua Mbini
  Mburucuyá McDonald McGregor Mebarak Mecana Mecatlán Mecaya Mecayapan Mechenque Mechoacán Medellín
  Media Mediacanoa Medialuna Medina Medio Medios Medrano Megantoni Mehuín Mejia Mejor Mejorada Mejía
  Melchor Meleguindo Melgar Melilla Melinka Melipeuco Melipilla Mella Mellado Mellas Mellito Melona
  Melua Meluk Membrillal Membrillos Men Mena Menchiquejo Mendez Mendoza Meneses Mengomeyén Menor
  Menéndez Meoqui Mercaderes Mercado Merced Mercedes Mercenario Mercosur Merey Merizalde Mermita
  Mesa Mesas Meseta Mesetas Mesitas Mesones Mesopotamia Mestizal Mesón Meta Metapa Metepec
  Metlatónoc Metro Metropolitana Metzquititlán Metztitlán Metán Meusa Mexicali Mexicaltzingo
  Mexquitic Mexticacán Meycauayan Meza Mezquital Mezquitic Mi Miacatlán Miacora Miagao Miahuatlán
  Mialo Micaela Micay Michambe Michelena Michelsen Michoacán Michuacan Mico Micoahumado Micomeseng
  Micos Micronesia Midsalip Midsayap Miel Mieles Mielón Mier Mieres Miguel Mijas Milagro Milagros
  Milagrosa Milanés Milaor Milena Militar Millantú Milpa Milpuc Miltepec Milán Mimaropa Mimbres Mina
  Minalabac Minalin Minapla Minas Minatitlán Minca Minchoy Minda Mindanao Mindoro Mineral
  Minglanilla Mingueo Mininco Minuto Miquelon Miquihuana Mira Miracosta Mirada Mirador Miraflor
  Miraflores Miraflorez Miralindo Miramar Miranda Miraspalmas Miravalle Miravalles Mirgas Mirití
  Mirolindo Misael Misamis Misantla Misara Miserenga Misijuay Misión Mislata Misterio Mistrato
  Mistrató Mitimele Mitla Mito Mitong Mitontic Mitra Mitú Mixes Mixistlán Mixquiahuala Mixtepec
  Mixtequilla Mixtla Mixtlán Mizque Moa Mocagua Moche Mochilas Mochitlán Mocho Mochumi Mockus Mocoa
  Mocoavoro Mocochá Mocondino Mocoretá Mocorito Moctezuma Mocuare Modín Mogotes Mogpog Moguda Moguer
  Mogán Mohamed Mohechiza Moho Moisés Mojada Mojao Mojarra Mojarras Mojaudo Mojaudó Mojica
  Molagavita Molana Molango Molcaxac Moldavia Moler Molina Molinero Molino Molinopampa Molinos
  Molins Mollebamba Mollebaya Mollendo Mollepampa Mollepata Mollet Molo Moloacán Momax Momil Mompós
  Monagas Monas Moncada Moncayo Monclova Mondomo Mondragón Monge Mongolia Mongomo Mongua Monguí
  Mongón Monilla Moniquirá Monja Monjas Mono Monobamba Mononguete Monopamba Monos Monroy Mons
  Monsefu Monserrate Montalbán Montaña Montañagarrapata Montañita Montañitas Montaño Monte
  Monteagudo Montearroyo Montebello Montebonito Montecarlo Montecelio Montecillo Montecitos
  Montecristo Montefrío Montegrande Montelongo Monteloro Montelíbano Montemorelos Montenegro Montera
  Monteria Montero Monterralo Monterredondo Monterrey Monterrico Monterrubio Montería Montes
  Monteverde Montevideo Montevista Montfort Montilla Montoso Montoya Montoyas Montserrat Montt
  Montuosa Montón Monzón Moquegua Mora Morada Moral Morales Moralia Moralito Morcolla Morcote Morcá
  Mordisco Morelia Morelos Morena Moreneros Moreno Moreta Morgan Mori Morichal Morindó Moris Moro
  Morochucos Morococha Moroleón Morona Morong Morrazo Morrison Morro Morroa Morrocoicito Morrocoy
  Morrope Morropon Morropón Morros Morrón Mortiñal Mortiño Morán Morín Morón Mosconi Moscopán Mosoc
  Mosquera Mosquito Mossa Mota Motatán Motavita Motilandia Motilón Motoldó Motozintla Motril Motul
  Motupe Moviles Moxos Moya Moyahua Moyano Moyavita Moyobamba Mozambique Mozilla Moñitos Mucacal
  Muceño Muchamiel Muellamues Muelle Mueque Muerto Mueses Mujeres Mula Mulaló Mulatas Mulatos
  Mulchén Mulegé Multiétnica Mumbarado Mumbú Muna Munay Munchique Mundo Mundonuevo Mungidó Munguia
  Munguidó Muni Muntinlupa Muqui Muquiyauyo Murcia Murciélago Murgueitio Murguía Muriba Murillo
  Murindó Muriña Muro Murrapal Murrí Musanda Musga Musichi Musinga Musulmán Mutatá Mutia Mutis
  Mutiscua Muxupip Muyupampa Muzo Muzón Muñambi Muñani Muñoz Mven Myanmar Myriam Máfil Málaga
  Mámbita Márquez Mártir Mártires Médanos Méjico Méndez Mérida México Míriam Mónaco Mónica Móstoles
  Múgica Múnera Mútis Múzquiz N NIF Naaguán Naborot Nabugá Nabunot Nabunturan Naburot Nabusimake
  Nacajuca Nacaltepec Nacional Nación Naco Nacozari Nadadores Naga Nagbukel Nagcarlan Nagtipunan
  Naguanagua Naguilian Nahuatzen Naic Nairo Najasa Nakar Nalaut Nalkán Namballe Nambí Namibia
  Namiquipa Namora Nampicuán Nanacamilpa Nanahuatípam Nanay Nancagua Nanchital Nanchoc Nansalbid
  Nanshan Naolinco Napal Napindán Napipi Napo Napí Naranja Naranjal Naranjales Naranjitas Naranjito
  Naranjo Naranjos Nare Nariño Narra Narvacan Narón Nasca Nasidman Nasipit Nasugbu Natagaima Natala
  Natalia Nataly Natera Natividad Nativitas Natonin Naturalia Natívitas Nauca Naucalpan Nauján
  Naupan Nauritá Nauru Nauta Nautla Nauzontla Nava Naval Navalcarnero Navan Navarra Navarro Navia
  Navojoa Navolato Navotas Naya Nayar Nayarit Nazareno Nazareth Nazas Nazate Ncue Nduayaco Nealtican
  Nechí Necochea Necoclí Negra Negras Negria Negritas Negrito Negritos Negro Negros Negua Neira
  Neiva Nejapa Nejapilla Nejápam Nelson Neltume Nemesio Nemocón Nemotá Nendo Nepal Nepeña Nepomuceno
  Nerete Neri Nerja Nervití Neshuya Nestor Neudo Neuquén Nevado Nevados Nevis Nextlalpan
  Nezahualcóyotl Niata Nicananduta Nicanor Nicaragua Nicasio Niceto Niches Nicolas Nicolás Nidia
  Nido Niefang Niepos Nietzsche Nieva Nieves Nigeria Nilo Niltepec Nimaima Ninabamba Ninacaca Ninhue
  Ninoy Nipordu Niquero Nirgua Niue Niño Nkimi No Noanamito Noanamá Noboga Nobsa Nocaima Noche
  Nochevieja Nochistlán Nochixtlán Nocupétaro Noel Noelia Nogal Nogales Nogas Nogoyá Noguera Nohora
  Nombre Nonoava Nonoc Nonogasta Nontuela Nopala Nopaltepec Nopalucan Noral Norala Norcacia Norcasia
  Norean Norfolk Noria Noriega Noris Normandia Normandiala Normandía Nororientales Norosí Norte
  Norteamérica Noruega Norzagaray Nos Nova Novelda Noveleta Novia Noviembre Novoa Noé Nsang Ntem
  Ntra Nubes Nuchita Nucleo Nuestra Nueva Nuevas Nueve Nuevitas Nuevo Nuevoregencia Nuevorio Nuevos
  Nuevotablon Nulpe Nulpi Nulpí Numancia Numarán Nunchía Nuncidó Nundaco Nundiche Nunungán Nupa
  Nuquí Nuria Nus Nutibara Nutria Nutrias Nuxaá Nuxaño Nuxiño Nuyoó Nuñoa Nuñú Nydia Nzas Nácori
  Nápoles Nátaga Níger Níjar Níspero Nísperos Nóvita Núcleo Núñez O ONG ONU Oasis Oaxaca Obando Obas
  Oberá Obispo Obispos Obligado Obonuco Obregón Oca Ocaido Ocalli Ocamonte Ocampo Ocaso Ocaña
  Occidental Occidentales Occoro Oceanía Ochalí Ochenta Ochentayuno Ocho Ochoa Ocoa Ocobamba
  Ocongate Ocopa Ocopetatillo Ocoruro Ocosingo Ocotepec Ocotlán Ocoyo Ocoyoacac Ocoyucan
  Ocozocoautla Ocoña Ocros Octavio Octay Octubre Ocucaje Ocuilan Ocuituco Oculto Ocumal Ocumare
  Ocuviri Odin Odlót Odontólogos Odín Odón Oeste Ofrio Ogodó Oiba Oicatá Ojeda Ojinaga Ojitlán Ojito
  Ojo Ojocaliente Ojuelos Okal Okinawa Olango Olarte Olavarría Olave Olaya Oleiros Olesa Olga
  Olinalá Olintla Oliva Olival Olivares Olivas Olivella Oliveros Olivia Olivo Olivos Olla Ollachea
  Ollantaytambo Ollaraya Olleros Olmedo Olmos Olmué Olot Olotayan Oluta Olutanga Olutayan Olvido
  Olóngapo Omacha Omas Omate Omealca Ometepec Omia Omitlán Omán Onavas Oncativo Once Onda Ondores
  Ongon Ongoy Onofre Onoto Onteniente Onzaga Opichén Opodepe Opogado Opogodó Opol Oporapa Opón
  Oquendo Oquitoa Orani Oratorio Orcopampa Orcotuna Ordaz Ordóñez Oreganal Orejero Orense Organos
  Orgullo Oriental Orientales Oriente Orihueca Orihuela Orinoco Oripaya Orito Oritoguaz Orizaba
  Orizatlán Orión Ormoc Oro Orocué Oronccoy Oropesa Oroquieta Ororia Orotava Oroya Orozco Orpúa
  Orquideas Ortega Ortegas Orteguaza Ortices Ortigal Ortiz Ortíz Ortúzar Orurillo Oruro Orán Orú Osa
  Oscar Oscura Oslob Osmeña Oso Osorno Osos Ospina Ospino Ostuacán Osumacinta Otamendi Otanche Otao
  Otaré Otas Otatitlán Oteapan Otenga Othón Otoca Oton Otoval Otoño Otramina Otto Otumba Otuzco
  Otzoloapan Otzolotepec Otáez Otú Ourense Ovalle Ovejas Ovejera Overo Oviedo Oxamarca Oxapampa
  Oxchuc Oxkutzcab Oyolo Oyon Oyotun Oyón Ozolotepec Ozuluama Ozumba Ozámiz Oñate P PEMEX Pabellón
  Pabla Pablo Paca Pacaipampa Pacanga Pacapausa Pacaran Pacaraos Pacarní Pacasmayo Pacaycasa
  Paccaritambo Paccelly Paccha Paccho Pacha Pachacamac Pachaconas Pachacutec Pachagual Pachamarca
  Pachangara Pachaquiaro Pachas Pachavita Pacheco Pachia Pachitea Pachiza Pacho Pachuca Pacijan
  Paclasán Pacllon Paco Pacoa Pacobamba Pacocha Pacora Pacucha Pacula Pacurita Pacífico Padada
  Padilla Padre Padres Padua Pagadían Pagagaguán Pagalongán Pagalungán Paglas Paglat Paglaum
  Pagsanghan Pagsanjan Pagudpud Pahuatlán Paico Paicol Paijan Paila Pailahueque Pailania Pailas
  Pailitas Paillaco Pailón Paimadó Paimas Paime Paine Paipa Paiporta Paispamba Paita Paito Paiva
  Pajacuarán Pajapan Pajaral Pajarillo Pajarito Pajiji Pajonal Pajonales Pajonalito Pajure Pajón
  Pakistán Palacio Palacios Palafrugell Palagua Palalang Palambí Palanca Palanán Palaos Palasinoy
  Palau Palaui Palauig Palavecino Palawan Palay Palayan Palca Palcamayo Palcazu Palco Palencia
  Palenque Palenquillo Palenquito Palermo Palestina Paletará Palimbang Palingon Palito Palizada
  Palizadas Pallan Pallanchacra Pallares Pallasca Pallpata Palma Palmar Palmaritico Palmarito
  Palmarosa Palmas Palmaseca Palmasla Palmasola Palmera Palmeras Palmichal Palmilla Palmillas
  Palmira Palmita Palmital Palmitas Palmito Palmitos Palmor Palo Paloblanco Palocabildo Palogordo
  Paloma Palomar Palomas Palomeque Palomera Palomestizo Palominito Palomino Palomo Palomos Palonegro
  Palos Paloseco Palotal Palpa Palpalá Palqui Palsapi Paltapamba Paluato Paluán Paly Palé Pam
  Pamalican Pamantolón Pambana Pambilero Pamilacan Pamoctan Pampa Pampachiri Pampacolca Pampamarca
  Pampanga Pampanilla Pampanillo Pampanito Pamparomas Pampas Pamplona Pamplonita Pampuma Pampán Pan
  Pana Panabo Panabá Panaca Panadés Panag Panalingaán Panamacito Panamericana Panamericano Panamá
  Panao Panay Panaón Pancan Pance Pancitará Pancol Pandacan Pandag Pandan Pandi Pandiguando Pando
  Pandoja Panduro Panela Panga Pangalan Pangalita Pangalá Pangamosa Pangantucán Pangasinán Panglao
  Panglima Panglina Pangoa Pangolasián Pangote Panguilemo Panguipulli Pangus Panguí Panimávida
  Panindícuaro Paniqui Paniquitá Panitian Panitián Panixtlahuaca Panotla Panqueba Panquehue
  Pansegüita Pantabangán Pantanillo Pantano Pantanos Pantar Pantelhó Pantepec Pantukan Panuitan
  Panukulan Panán Pao Paoay Paombong Papalotla Papalutla Papantla Papaplaya Papasquiaro Papayal
  Papayo Papelón Papi Papudo Papunaua Papurí Papúa Paquiló Para Paracas Paracelis Paracho Paraco
  Paracuellos Parada Paradero Parado Paragua Paraguachón Paraguay Paraiso Paramillo Paramillos
  Paramonga Paranas Paranday Parang Parangaricutiro Paraná Parapeto Parapetos Pararca Pararin Paras
  Parate Paratebueno Paratia Paraíso Parañaque Parcelación Parcelas Parco Parcona Parcoy Pardo Pare
  Parecito Paredes Pariacoto Pariahuanca Pariarca Parinacochas Parinacota Parinari Pariñas Parla
  Parobamba Parola Parotani Parque Parra Parral Parras Parrilla Parroquia Parte Partidas Paruro
  Parácuaro Parás Pasacaballos Pasacao Pasacorriendo Pasay Pasca Pasco Pascote Pascua Pascual
  Pascuala Pascuita Pasil Paso Pasoancho Pasonanca Pasos Passi Pastales Pastaza Pastene Pastico
  Pasto Pastor Pastrana Pasuncha Pasuquin Pata Patacamaya Patag Patagones Patagonia Patambuco Patapo
  Patarroyo Pataypampa Pataz Patecuinde Paterna Pateros Patevaca Patico Paticos Patikul Patilla
  Patillal Patillales Patio Patios Pativilca Patiño Patnongon Pato Patos Patricia Patuca Paturia
  Patía Paucar Paucara Paucaray Paucarbamba Paucarcolla Paucarpata Paucartambo Paucas Paujil Paujíl
  Paula Paulina Pauna Paunde Paurito Pausa Pauto Pavarando Pavarandocito Pavarandópureza Pavas
  Pavasa Pavaza Pavitas Pavía Paxtlán Paya Payandé Payanés Payatas Payoa Payán Paz Pazos País Paúcar
  Pe Peaje Pebas Peca Pedernales Pedral Pedraza Pedregal Pedregosa Pedrera Pedro Pedroza Pehuajó
  Peinada Pelada Pelao Pelarco Pelaya Pelayito Pelayo Pelechua Pelequén Pellegrini Pellines Pelluhue
  Pelonas Peláez Pemuco Pena Pencahue Pencal Pencil Pendales Pendatun Pendejino Pendiente Peneya
  Peniel Penjamillo Pensil Pensilvania Península Pepe Pepino Pepital Peque Peralejo Perales
  Peralonso Peranchito Perancho Peras Perdida Perdido Perdomo Perdriel Perea Peregrino Pereira
  Perelman Perendengue Perene Peribán Perico Perla Perlas Pernía Perote Perpetua Perpetuo Perquenco
  Perro Pervel Perón Perú Pesca Pescadero Pescadito Pescado Pescador Pesebre Pesos Pesqueira
  Pesquera Pesquería Petapa Petatlán Pete Peter Petit Petlalcingo Petlapa Peto Petorca Petrel Petro
  Petrólea Peumo Peye Peña Peñablanca Peñaflor Peñafrancia Peñalisa Peñalito Peñalolén Peñalosa
  Peñalver Peñamiller Peñaranda Peñarrubia Peñas Peñasco Peñata Peñique Peñitas Peñol Peñoles
  Peñoncito Peñuelas Peñón Phara Pi Piagua Pialapí Piamonte Piang Pianguita Piar Piaramag Pias Piat
  Piaxtla Pica Picacho Picao Picasent Pichacani Pichanal Pichanaqui Pichari Piche Pichichí Pichicuy
  Pichidangui Pichidegua Pichigua Pichilemu Pichimá Pichinde Pichirhua Pichos Pichucalco Pico Picong
  Picota Picsi Picuna Piddig Pidigan Pie Piedad Piedecuesta Piedra Piedrancha Piedras Piedrasentada
  Piedrecitas Piedritas Piendamó Pierola Pierre Pigcaguayán Pigüé Pihuamo Pijao Pijiguay Pijiguayal
  Pijijiapan Pijiño Pikit Pila Pilamo Pilar Pilas Pilcaya Pilchaca Pilcomayo Pilcuyo Pilcuán Piles
  Pileta Pili Pililla Piliza Pillanlelbún Pillao Pillco Pillpinto Pilluana Pilona Piloto Pilpichaca
  Pilón Pimbí Pimental Pimentel Pimpingos Pinaglabanán Pinal Pinamalayán Pinamar Pinamungajan Pinar
  Pinatar Pinchote Pindales Pindo Pineda Pinedo Pinguro Pinili Pinilla Pinillos Pinos Pinotepa Pinra
  Pintada Pintadas Pintana Pinto Pintué Pinukpuk Pinyahan Pinzón Piojó Pion Pipiral Pira Piragua
  Piramirí Pirané Piravante Piray Piri Pirias Pirámides Pisa Pisac Pisacoma Pisaflores Pisanda Pisao
  Pisba Pischa Pisco Piscobamba Piscoyacu Pisisi Pista Pisuquia Pita Pital Pitalchimbuzal Pitalito
  Pitayo Pitcairn Pitiguao Pitillas Pitipo Pitiquito Pito Pitrufquén Pitumarca Pitágoras Piura
  Pivijay Piza Pizamos Pizarra Pizarro Piélagos Piña Piñal Piñalito Piñas Piñones Piñuela Piñuelas
  Piñuña Piñán Piñón Plaa Placa Placer Placeres Placetas Placilla Placita Placitas Plan Plana
  Planada Planadas Planas Planazo Planes Planeta Planetica Planparejo Planta Plaridel Plasencia
  Plata Platanal Platanala Platanares Platas Plateado Plateria Plato Platón Playa Playalta Playarica
  Playarrica Playas Playita Playitas Playón Plaza Plazuela Plazuelas Pleito Plinio Plomo Plottier
  Pluma Plumas Plutarco Poanas Poblado Poblazón Poblet Pobre Pochutla Pocitos Pocohuanca Pocollay
  Pocsi Pogue Poijal Pola Polachayán Polanco Polaricán Pole Poleal Polecito Policarpa Policleto
  Poligono Polillo Polindara Polinesia Polobaya Polomolok Polonia Polonuevo Polotitlán Polvora
  Polvorita Pomabamba Pomacancha Pomacanchi Pomacocha Pomahuaca Pomaire Pomalca Pomar Pomares Pomata
  Pombo Pomo Pomos Pompeya Ponasa Poncitlán Ponderancia Pondores Pondoritos Ponedera Ponferrada
  Ponson Pontevedra Pontezuela Ponto Pontona Pontón Poonapiagapo Popa Popales Popalito Popas Popayán
  Poponte Porac Porcecito Porchina Porco Pore Porfirio Porfía Porlamar Poro Porororio Poroto Poroy
  Porqueras Porres Portachuelo Portada Portal Portento Portones Portugal Portugalete Portuguesa
  Porvenir Poseidón Posic Posse Potedo Potoni Potosí Pototan Potrera Potrerillo Potrerillos
  Potrerito Potrero Poza Pozo Pozorrubio Pozos Pozuelo Pozuzo Pozón Pradera Pradilla Prado Praga
  Prat Praxedis Premiá Presentado Presidente Prevención Priego Prieta Prieto Prietos Primavera
  Primera Primero Princesa Principe Pringamó Pringles Prodigio Profunda Profundó Progreso
  Progresosanto Prosocial Prosperidad Providencia Provincia Príncipe Pto Pubenza Pucacaca Pucacolpa
  Pucala Pucara Pucayacu Puchuncaví Pucusana Pucyura Pucón Pudahuel Pudtol Puebla Pueblecito
  Pueblillo Pueblito Pueblo Pueblonuevo Puebloquemado Pueblorrico Puebloviejo Puelenje Puenta Puente
  Puenteareas Puentes Puentetierra Puerchag Puerres Puerta Puertas Puerto Puertollano Puertos Puesto
  Pueyrredón Pugo Puinahua Pulan Pulbusa Pulgande Pulgarin Pulilan Pullalli Pullo Pulupandan Pulí
  Pumarejo Pumbi Punang Punata Punceres Punchana Punchao Punco Puncu Pungarabato Punilla Punitaqui
  Puno Punta Puntas Puntica Punto Pupiales Pupuja Pupuya Puquina Puquio Pura Puracé Pureto Pureza
  Purgatorio Purificación Purima Purmamarca Purnio Puro Purranque Purricha Purré Purus Puruándiro
  Purén Purépero Purísima Purús Pusi Putaendo Putatan Putik Putina Putinza Putla Putre Putumayo
  Puyca Puyusca Puán Puños Pácora Páez Pájara Pájaro Pánfilo Pánuco Pápalo Páramo Párraga Pásay
  Pásig Pátzcuaro Pénjamo Pérez Pío Píritu Pórtico Quebrachal Quebrada Quebradagrande Quebradanegra
  Quebradanueva Quebradas Quebradaseca Quebraditas Quecholac Quechualla Quechultenango Quehue
  Queilén Quellouno Quellón Quemado Quemchi Quepe Quequeña Quequén Quera Querarí Querco Querecotillo
  Queremal Quero Querobamba Querocotillo Querocoto Queropalca Querá Queréndaro Querétaro Quetame
  Quetzaltepec Quezón Quiaca Quiahije Quialana Quiané Quiapo Quiatoni Quiaviní Quibdo Quibdó
  Quicacha Quichayá Quiches Quichuas Quichuay Quiebra Quiebralomo Quiechapa Quiegolani Quierí
  Quijano Quijarro Quije Quilaco Quilahuani Quilca Quilcacé Quilcapuncu Quilcas Quilehtla Quilichao
  Quilicura Quilimarí Quillacollo Quilleco Quillo Quillota Quillón Quilmana Quilmes Quilpué Quimbaya
  Quimbayo Quime Quimilí Quimixtlán Quimper Quina Quinamayo Quince Quinchamalí Quinchana Quinche
  Quinches Quinchía Quindío Quines Quinistaquillas Quinjalca Quinlogán Quinocay Quinquelles Quinta
  Quintana Quintas Quintay Quintero Quinti Quinua Quinuabamba Quinuguitán Quioquitani Quiotepec
  Quioveo Quipile Quiquijana Quirahuara Quiriego Quirihue Quirino Quiroga Quiroz Quirre Quiruvilca
  Quishuar Quispicanchi Quisqui Quisquina Quitasueño Quitay Quitilipi Quito Quitratúe Quitupan
  Quituro Quives Quivicán Quivilla Quiñones Quiñonez Quiñota Quíbor Quícharo Quípama R RAE Rabanedo
  Rabolargo Rada Radamel Rafael Rafaela Rafel Ragash Ragonvalia Rahuapampa Raicero Raimundo Raizal
  Rajah Rajan Ralco Ralito Ramada Ramain Ramal Ramalito Ramallo Ramiriquí Ramiro Ramo Ramones Ramos
  Ramírez Ramón Rancagua Rancha Ranchillos Rancho Ranchogrande Rancholargo Ranchos Ranchuelo Ranco
  Rangel Ranracancha Ranrahirca Ransang Rapayan Raquel Rasgón Raspadura Raspeig Rastra Rastrojos
  Rauch Rauco Raudal Raudales Rausch Ravacayco Rawson Ray Raya Rayado Rayito Raymondi Raymundo Rayo
  Rayones Rayón Razón Raíces Raúl Real Realejos Realicó Realito Recebera Recetor Recia Recodo Recreo
  Recta Recuay Recuerdo Redonda Redondela Reforma Regadera Regado Regidor Regina Región Regla
  Regueros Reina Reinaldo Reinera Reixach Rejoya Relleno Remanso Remartín Remate Remedio Remedios
  Remolino Remolinos Renaico Renancó Rendón Renta Rentería René Reparo Repelón Reposo Reque Requena
  Requínoa Res Resbalón Reservas Resina Restrepo Retirada Retiro Retorno Retoño Retén Reus Revenga
  Reventones Revuelta Revés Rey Reyes Reynolds Reynosa Reynoso Riachuelo Ribarroja Ribas Riberalta
  Ribero Ribona Rica Ricabrisa Ricardo Ricaurte Rico Ricran Riecito Rigoberto Rincon Rinconada
  Rincón Rio Rioblanco Riochiquito Rioclaro Riofrío Riogrande Riohacha Rioja Rioloro Riomanso
  Rionegro Rionuevo Rios Rioseco Riosucio Rioverde Ripan Ripoll Ripollet Risaralda Rita Riva
  Rivadavia Rivas Riveira Rivera Riveralta Riverita Rivero Rizal Rizo Roayaga Roberto Robinson
  Roblal Roble Robledo Robles Rocchac Rocchacc Rocha Roche Rochela Rocio Rocío Rodamontal Rodania
  Rodas Rodeo Rodolfo Rodrigo Rodríguez Roger Roja Rojales Rojas Rojo Roldanillo Roldán Roma Romang
  Romblón Romelia Romero Romita Romo Romos Romualdez Román Roncesvalles Ronda Rondocan Rondos Rondón
  Rontoy Roo Roque Roquetas Rosa Rosaflorida Rosal Rosalba Rosales Rosalía Rosamorada Rosario
  Rosarito Rosas Rosaspata Roscio Rosendo Rosero Rosita Rostro Rota Rotinet Roto Rotura Rovira Roxas
  Rozas Rozo Ruan Ruanda Ruben Rubio Ruby Rubén Rubí Rudal Rueda Rufina Rufino Ruitoque Ruiz Ruiza
  Rumanía Rumisapa Rurrenabaque Rusia Ruíz Ráquira Rázuri Régules Rímac Río Ríos Rómulo S SAT SEDENA
  SEP SMS Saajid Saavedra Sabadell Sabaino Sabaleta Sabaletas Sabana Sabanacosta Sabanagrande
  Sabanal Sabanalarga Sabananueva Sabanas Sabanazo Sabandia Sabaneta Sabanetas Sabanetica Sabangan
  Sabanilla Sabanitas Sabinas Sabio Sablan Sablayan Sabogal Saboyá Sabtang Saca Sacalum Sacana
  Sacanche Sacatín Sacco Sachaca Sachacoco Sachamates Saco Sacramento Sacsamarca Sadanga Safia
  Sagada Sagay Sagbayan Sagrada Sagrado Sagua Saguangán Saguday Sagumbita Sagunto Sagñay Sahagún
  Sahuaraura Sahuaripa Sahuayo Saija Sain Saint Saipina Saisa Saiza Sajandí Sal Sala Salada Saladito
  Salado Saladoblanco Salados Salahonda Salamanca Salamina Salango Salao Salaquí Salas Salavarrieta
  Salaverry Salay Salazar Salcabamba Salcahuasi Salcedo Saldaña Salento Salgar Salguerito Salguero
  Salias Salibas Salibo Salina Salinas Salingogan Salisví Salitral Salitre Sallapadan Sallique
  Salliquello Salliqueló Salmerón Saloa Salomón Salou Salpo Salt Saltabarranca Saltillo Salto
  Saltobella Salug Salvador Salvadora Salvatierra Salí Salón Salónica Sama Samacá Samahil Samaipata
  Saman Samanco Samanga Samaniego Samaná Samaria Sambo Samboan Sambulaguán Samegua Samoa Samore
  Sampacho Sampaloc Samper Sampués Samsung Samudio Samuel Samugari Samurindó San Sanabria Sanagoran
  Sanahcat Sanahuare Sanceno Sanclemente Sancos Sancti Sanctórum Sande Sander Sandia Sandino Sandoná
  Sandoval Sandovalito Sandra Sandwich Sangallaya Sangarara Sangat Sangayaico Sangki Sanjuana
  Sanlúcar Santa Santacruz Santafé Santamaría Santana Santanacentro Santander Santandercito Santiago
  Santillana Santo Santol Santos Santuario Santurce Sanz Sapad Sapallanga Sapang Sapatos Sapillica
  Saposoa Sapuara Sapuyes Sapzurro Saquena Sara Saraconcho Sarangani Saravena Saravia Sarayacu
  Sardañola Sardinas Sardinata Sarhua Sariaya Sarin Sarmiento Sarrat Sartenejo Sartenjo Sartimbamba
  Sasa Sasaima Sasmuan Saspi Satevó Satinga Satipo Sativa Sativanorte Sativasur Sato Sauce
  Saucepampa Sauces Saucillo Saudi Saudita Saug Saují Saurama Sausa Sautata Sayan Sayapullo Sayla
  Saylla Sayula Sayultepec Saña Sañayca Saño Se Sebaste Sebastian Sebastián Sebastopol Seboruco Sebú
  Seca Secadero Secasantafé Secclla Sechura Seco Secos Secreto Sector Segovia Segovianas Seguengue
  Segura Sehebe Seis Sejal Selva Sema Sempegua Semprún Sena Sendero Senegal Senguio Senillosa
  Sensella Sepahua Sepultura Serano Serbia Serdán Serena Sereno Serenos Sergio Serpa Serra Serviez
  Servitá Sesegó Sesenta Sesma Sesquilé Sestao Severa Severinera Sevilla Sevillano Sewell Sexi
  Seychelles Seyé Seña Señora Shakira Shamboyacu Shanao Shapaja Shariff Shatoja Shilcayo Shilla
  Shinahota Shipasbamba Shirure Shuaro Shunqui Shunte Shupluy Shyncasa Si Siaca Siachoque Siare
  Siargao Siatame Siaton Siatoya Siayan Sibagat Sibanicú Sibarco Sibaté Sibaung Sibayo Siberia
  Sibuco Sibugay Sibulán Sibunag Sibundoy Sibutad Sibutu Sibuyan Sica Sicarare Sicará Sicaya Sicchez
  Sicsibamba Sicuani Sidón Siero Sierpe Sierpita Sierra Sierrita Siete Sifontes Sigay Siglo Siguas
  Sigubay Siguí Siguín Sigáboy Sihuas Silacayoapilla Silacayoápam Silang Silanga Silangan Silao
  Silay Silecia Silencio Silino Silinog Silla Sillapata Siloe Silos Siltepec Silva Silvania Silverio
  Silvestre Silvia Simacota Simaña Simbal Simijaca Simití Simoca Simojovel Simon Simón Sina
  Sinacabán Sinait Sinaloa Sinanché Sinaxtla Sinaí Sincelejito Sincelejo Sincerín Sincos Sincé
  Sindamanoy Sindangan Sindihui Singa Singapur Singuilucan Sinicahua Sinifana Siniloan Sinsicap
  Sinsuat Sinzona Siocon Sion Sipalay Sipe Sipirra Sipocot Sipí Siquijor Siquijór Sirasí Sirawai
  Sirena Siria Sisa Sison Sitabamba Sitacocha Sitajara Sitalá Sitangkai Sitges Sitio Sitionuevo
  Sivia Sivirú Sixto Soacha Soatá Sobresabana Socabaya Socavón Socha Sochiapa Sochiapan Sochiápam
  Soco Socoltenango Soconusco Socorro Socos Socota Socotá Sofronio Sofía Sogamoso Sogod Sol Sola
  Solabanda Solaga Solana Solano Solarte Soldado Soldati Soleda Soledad Solera Solidaridad Solis
  Solistahuacán Solita Solivén Soloco Solomon Solosuchiapa Solsona Soltepec Solís Solórzano Somalia
  Sombra Sombrerete Somondoco Sonche Sondor Sondorillo Songo Sonia Sonora Sonso Sonsón Sopetrán
  Soplador Soplaviento Soplin Sopó Sora Soracá Soras Sorata Soraya Soria Soriano Soritor Sorochuco
  Sorsogón Sosa Sosola Sotaquirá Sotaquí Sotara Sotavento Soteapan Sotillo Soto Sotol Sotomayor
  Sotuta Soviética Soya Soyaltepec Soyaló Soyaniquilpan Soyopa Spinoza Sport Spíritus Sri Suaita
  Sual Suan Suaqui Suardi Suaza Suazilandia Subachoque Sube Subia Subida Subtanjalla Sucat Succha
  Sucesión Suchiapa Suchiate Suchilquitongo Suchitepec Suchixtepec Suchixtlahuaca Sucilá Sucio Sucre
  Sucumbios Sucumbíos Sudamérica Sudipen Sudzal Sudáfrica Sudán Sueca Suecia Suerte Suesca Sueva
  Sugala Sugbongcogón Sugpon Suipacha Suitucancha Suiza Sulangan Sullana Sulop Sultana Sultepec
  Sultán Suluan Sulú Suma Sumagka Sumapaz Sumbilca Sumilao Sumilón Sunampe Sunchales Suncho Sunuapa
  Supatá Supe Suprema Supía Sur Surala Surama Surami Suras Suratá Surcado Surco Surcubamba Sureste
  Surigao Surimena Surinam Surquillo Suruco Susa Susaca Susacón Susaguá Susana Susapaya Suse Suspiro
  Susticacán Susupuato Sutamarchán Sutatausa Sutatenza Suticollo Suyckutambo Suyo Suárez Svalbard
  Sylvina Sácama Sáchica Sáenz Sáez Sámal Sámar Sáname Sánchez Sáric Sársfield Síquima Sócrates
  Sófocles Súbic Súchil Taal Tabacal Tabaco Tabaconas Tabalosos Tabasco Tabaá Tabiles Tabio Tabla
  Tablacita Tablanca Tablas Tablazo Tablitas Tabloncito Tablones Tablón Tabo Tabogon Tabuelan
  Tabujito Tabuk Taburete Taburetera Taburi Tabón Taca Tacabamba Tacache Tacahua Tacaloa Tacamochito
  Tacamocho Tacasaluma Tacloban Tacna Tacoronte Tacotalpa Tacuaya Tacubaya Tacueyo Tacurong
  Tacurrumbi Tacuyalta Tacámbaro Tadeo Tadian Tadía Tadó Tafí Tagachí Taganak Taganaán Taganga
  Tagaytay Tagbilaran Tagbina Tago Tagoloán Tagua Taguaira Taguales Taguasco Tagudin Tagudín Taguig
  Taguilon Tagum Tagusao Tahdziú Tahil Tahmek Tahuamanu Tahuania Taija Taijita Tailandia Taindala
  Taiwan Tajo Tajuato Tajumbina Tala Talacag Talacogon Taladro Talaga Talagante Talaigua Talaingod
  Talambi Talara Talauta Talavera Talayán Talca Talcahuano Talcamávida Talea Talisay Talisayán
  Talitay Tallan Tallas Talog Talpa Taltal Talugtug Talunan Talusan Talísay Tamalameque
  Tamalamequito Tamalín Tamaná Tamaquito Tamara Tamarindo Tamasopo Tamaulipas Tamazola Tamazula
  Tamazulapan Tamazulápam Tamazunchale Tambillo Tambito Tambo Tambobamba Tambopata Tambor Tamboral
  Tambores Tambulig Tamburco Tame Tames Tamiahua Taminango Taminanguito Tampacán Tampamolón Tampico
  Tampilisan Tamuín Tanama Tanando Tanandó Tanatanaón Tanauan Tancacha Tancanhuitz Tancoco
  Tancuayalab Tancítaro Tandag Tandil Tandubato Tanela Tanetze Tangalan Tangamandapio Tangancícuaro
  Tangareal Tangcal Tangua Tanguana Tangub Tangüí Tanhuato Taniche Tanjay Tanlajás Tanquián Tanta
  Tantamayo Tantangán Tantara Tantaranche Tantarica Tanti Tantima Tantoyuca Tanudan Tanyág Tanza
  Tanzania Tapachula Tapacocha Tapado Tapairihua Tapaje Tapalapa Tapalpa Tapalqué Tapanatepec
  Taparajín Taparal Taparalito Taparcal Tapartó Tapay Tapera Tapextla Tapialquer Tapias Tapiche
  Tapilula Tapo Tapoa Tapuc Tapón Taques Tara Tarabuco Taraco Taraira Tarandacuao Tarangnan Tarapacá
  Tarapoto Tarata Taray Tarazá Taretan Tarica Taridó Tarija Tarimoro Tarlac Tarma Taroa Tarqui Tarra
  Tarragona Tarrasa Tarso Tartagal Tarucachi Tarucani Tarímbaro Tasajera Tasco Tasdan Tasnaque
  Tasquillo Tasquita Tatahuicapan Tataltepec Tatatila Tate Tati Tatiana Tauca Tauramena Tauria
  Taurija Tauripampa Tausa Tausavita Tavela Taviche Tawi Taxco Tayabamba Tayacaja Tayasan Tayata
  Tayikistán Taysan Taytay Tayug Tayum Tayábas Teabo Teacalco Teapa Teatino Teayo Tebaida Tecali
  Tecalitlán Tecamachalco Tecate Techaluta Tecoanapa Tecoh Tecolotlán Tecolutla Tecomatlán
  Tecomavaca Tecomaxtlahuaca Tecomán Tecopilco Tecozautla Tecpatán Tecuala Tecuanipan Tecámac
  Tecóatl Teguise Teheran Tehuacán Tehuantepec Tehuipango Tehuitzingo Teislandia Teita Teitipac
  Tejada Tejalápam Tejar Tejeda Tejeiro Tejupilco Tejúpam Tekal Tekantó Tekax Tekit Tekom Telchac
  Telde Telegram Telembi Telembí Telixtlahuaca Tello Teloloapan Telpí Temamatla Temapache
  Temascalapa Temascalcingo Temascaltepec Temax Temaxcalapa Temaxcaltepec Temixco Temoac Temoaya
  Temozón Templo Tempoal Temuco Temósachic Tena Tenabo Tenamaxtlán Tenampa Tenampulco Tenancingo
  Tenango Tenche Tenejapa Tenejapan Teneria Tenerife Teniente Tenjo Teno Tenochtitlán Tenosique
  Tenza Teocaltiche Teocelo Teococuilco Teocuitatlán Teodelina Teodoro Teojomulco Teolocholco
  Teoloyucan Teopan Teopantlán Teopisca Teopoxco Teorama Teotihuacán Teotilálpam Teotitlán
  Teotlalcingo Teotlalco Teotongo Teozacoalco Tepache Tepakán Tepalcatepec Tepalcingo Tepanco
  Tepango Tepantlali Tepatitlán Tepatlaxco Tepatlán Tepeaca Tepeapulco Tepechitlán Tepecoacuilco
  Tepehuacán Tepehuanes Tepeji Tepejillo Tepelmeme Tepemaxalco Tepeojuma Tepetitla Tepetitlán
  Tepetlaoxtoc Tepetlapa Tepetlixpa Tepetlán Tepetongo Tepetzintla Tepeuxila Tepexco Tepexi
  Tepeyahualco Tepeyanco Tepezalá Tepic Teposcolula Tepotzotlán Tepoztlán Tepuxtepec Tequendama
  Teques Tequexquitla Tequila Tequisistlán Tequisquiapan Tequixquiac Tequixtepec Terai Teraimbe
  Teresa Teresita Termales Termoelectrica Ternate Terpel Terraplen Terrazas Terrenate Terrero Terron
  Teruel Terán Tesalia Tescual Tesoro Tetecala Tetela Teteles Tetepango Tetepec Teteye Tetipac Tetiz
  Tetla Tetlanohcan Tetlatlahuca Teuchitlán Teul Teutila Texcalcingo Texcaltitlán Texcalyacac
  Texcatepec Texcatitlán Texcoco Texhuacán Texistepec Texmelucan Texmelúcan Textitlán Texóloc Teya
  Teziutlán Tezoatlán Tezonapa Tezontepec Tezoyuca Teúl Thitu Thunderbird Tiabaya Tianguismanalco
  Tianguistenco Tianguistengo Tiaong Tibacuy Tibaná Tibasosa Tibillo Tibirita Tibú Ticaco Ticao
  Ticapampa Ticlacayan Ticllas Ticllos Ticole Ticrapo Ticul Ticuá Tidaá Tie Tienda Tierra
  Tierradentro Tierradura Tierralta Tierrero Tigaon Tigbao Tigbauan Tigra Tigre Tigrera Tihuatlán
  Tijaltepec Tijeretas Tijiña Tijuana Tila Tilali Tilantongo Tilapa Tilcajete Tilcara Tilcoco
  Tilisarao Tillavá Tillo Tilly Tilodirán Tilquiápam Tiltil Timaná Timasita Timba Timbiquí Timbío
  Timilpan Timor Timucuy Tinaco Tinajeros Tinajilla Tinajones Tinaquillo Tinas Tinco Tineg
  Tingambato Tinglayan Tingloy Tingo Tinguiririca Tinguiña Tingüindín Tinicachi Tinio Tinjacá Tinoc
  Tinogasta Tinta Tintay Tinum Tinyahuarco Tio Tipacoque Tipan Tipisca Tiple Tipuani Tiquicheo
  Tiquillaca Tiquipaya Tiquisio Tiquié Tirajana Tirano Tirapata Tiraque Tirol Tirúa Tisco Tisince
  Titiribí Titiza Titumate Tixcacalcupul Tixkokob Tixmehuac Tixpéhual Tixtla Tiza Tizapán Tizayuca
  Tizimín Tlacamama Tlachichilco Tlachichuca Tlacoachistlahuaca Tlacoapa Tlacoatzintepec
  Tlacochahuaya Tlacojalpan Tlacolula Tlacolulan Tlacolulita Tlacotalpan Tlacotepec Tlacuilotepec
  Tlahualilo Tlahuapan Tlahuelilpan Tlahuiltepa Tlahuitoltepec Tlajomulco Tlalancaleca Tlalchapa
  Tlalixcoyan Tlalixtac Tlalixtaquilla Tlalmanalco Tlalnelhuayocan Tlalnepantla Tlalpan Tlalpujahua
  Tlaltelulco Tlaltempan Tlaltenango Tlaltetela Tlaltizapán Tlanalapa Tlanchinol Tlanepantla Tlaola
  Tlapa Tlapacoya Tlapacoyan Tlapanalá Tlapancingo Tlapehuala Tlapiltepec Tlaquepaque Tlaquilpa
  Tlaquiltenango Tlatayápam Tlatlauquitepec Tlatlaya Tlaxcala Tlaxco Tlaxcoapan Tlaxiaca Tlaxiaco
  Tlayacapan Tlazazalca Tlazoyaltepec Tlilapan Tláhuac Tobago Tobal Tobasía Tobia Toboso Tobón Toca
  Tocache Tocagua Tocaima Tocaimo Tocancipá Tocatlán Toche Tochecito Tochimilco Tochimiltzingo
  Tochtepec Tocmoche Tocogua Tocopilla Tocotá Tocumbo Tocuyito Tocuyo Tocópero Todos Toez Tofeme
  Togo Togoima Togoromá Togüí Tokelau Tola Tolata Tolcayuca Toledo Tolentino Tolhuin Tolima Tolimán
  Tolosa Tolotá Toltén Toluca Tolva Tolú Toma Tomachipán Tomala Tomaltepec Tomares Tomarrazón Tomas
  Tomate Tomatlán Tomay Tomelloso Tomepampa Tomás Tomé Tona Tonaltepec Tonalá Tonameca Tonanitla
  Tonatico Tonaya Tonayán Tonchalá Tondo Tonga Tongod Tongoy Tonila Tonusco Topa Topaipí Topia
  Topiltepec Torata Toraya Torbes Torcoroma Tordó Toribio Toribío Torno Tornquist Toro Torre
  Torrealba Torreidó Torrejón Torrelavega Torrelodones Torremolinos Torrente Torres Torrevieja
  Torreón Torrijos Tortosa Tortugo Toscana Tota Totana Totarco Totarito Totatiche Totolac Totolapa
  Totolapan Totolapilla Totoltepec Totolápam Totontepec Totora Totoró Totos Tototlán Totumal Totumo
  Totutla Tournavista Tovar Toxpalan Traiguén Trampa Trancoso Tranquila Trapal Trapiche Trapiches
  Travesias Travesía Travesías Traviata Trece Treguaco Treinta Trejos Trelew Trementino Trenque
  Trento Tres Trevejo Trevelin Treviño Triana Trias Tribugá Tribunas Tributo Trigo Trincheras
  Trinidad Trinitaria Trique Trita Triunfo Trocaderos Trochal Troja Troje Trojita Trompeteros
  Trompito Troncal Troncales Tronconal Troncosito Troncoso Tropezón Trovolhue Truandó Trueno Trujano
  Trujillo Trébol Tuao Tuba Tubajón Tubao Tubará Tubay Tubigon Tublay Tubo Tubod Tubores Tubungán
  Tuburán Tubutama Tucapel Tuchín Tucuma Tucume Tucumán Tucupita Tucurinca Tudela Tueme Tugbong
  Tuguegarao Tuktukan Tula Tulancingo Tulang Tulantepec Tulcingo Tule Tulia Tulipan Tulmo Tultepec
  Tultitlán Tulum Tulumaya Tulunán Tuluá Tumaco Tuman Tumaradocitobella Tumaradó Tumauini Tumay
  Tumbabarreto Tumbaden Tumbalá Tumbao Tumbatoro Tumbes Tumbichucue Tumbiscatío Tumbod Tumburao
  Tumutumbudó Tuna Tunal Tunan Tunari Tunas Tunasan Tunia Tunja Tunkás Tununguá Tunupe Tunuyán Tunía
  Tupac Tuparro Tupe Tupes Tupi Tupia Tupicocha Tupiza Tupungato Turbaco Turbaná Turbay Turbo Turco
  Turia Turicato Turkmenistán Turmequé Turmero Turminá Turpay Turpo Turquestán Turquía Turriquitadó
  Turua Turupamba Turén Tusas Tusi Tuta Tutachag Tutazá Tuti Tutla Tutotepec Tutunendó Tututepec
  Tuvalu Tuxcacuesco Tuxcueca Tuxpan Tuxtepec Tuxtilla Tuxtla Tuy Tuyú Tuzamapan Tuzantla Tuzantán
  Twitter Tzicatlacoyan Tzimol Tzintzuntzan Tzitzio Tzompantepec Tzucacab Táchira Tálaga Támara
  Támesis Tánamo Táriba Técpan Téllez Tía Tías Tío Tóez Tópaga Tórrez Túnel Túneles Túnez Túquerres
  UNICEF URSS USB Uato Uayma Ubalá Ubaque Ubaté Ubay Ubian Ubinas Ucayali Uchiza Uchumarca Uchumayo
  Uchuraccay Uco Ucrania Ucuenga Ucuncha Ucurena Ucureña Ucú Ud Ufugu Uganda Ugarte Ulay Ulcumayo
  Ulloa Umachiri Umane Umari Umbría Umingán Umpalá Umán Unayan Unda Une Unete Ungar Unguía Unicachi
  Unidad Unidas Unidos Unilla Union Unión Uno Unsay Uoro Upahuacho Upata Upi Upía Urabará Urabá
  Uraca Urachiche Uracoa Urama Uramagrande Uramita Urango Uranmarca Urarco Urarinas Urbaneja
  Urbanización Urbano Urbiztondo Urcos Urdaneta Urdiales Urdinarrain Ureca Urecho Ures Ureña
  Uriangato Uribante Uribe Uribia Urimaco Urique Urpay Urquita Urquiza Urrao Urrutia Ursulo Uruachi
  Uruapan Urubamba Urubichá Urudo Uruguay Urumaco Urumita Ururia Urán Uré Uríbe Usaragá Usenda Ushua
  Ushuaia Usiacurí Usicayos Usila Usquil Ususan Utamboni Utco Utcubamba Uticyacu Utrera Uveros Uvita
  Uvital Uvito Uvos Uxpanapa Uxó Uyugan Uyuni Uzbekistán Uñon VIctoria Vacas Vaciamadrid Vadelco
  Vadillo Vado Vados Valcárcel Valdemoro Valdepeñas Valderrama Valdez Valdivia Valdizan Valdés
  Valencia Valenciana Valentina Valentín Valenzuela Valera Valeria Valerio Valga Vall Valladolid
  Vallarta Vallbona Valle Vallecillo Vallecito Valledupar Vallegrande Vallejuelo Vallenar Valles
  Vallito Valls Vallés Valmore Valparaíso Valsalito Van Vanegas Vanesa Vanessa Vanuatu Vapor
  Vaquería Varal Varas Varela Vargas Variante Varillas Varoni Varsovia Vasco Vaticano Vaupés Vd Vdo
  Vedia Vega Vegachí Vegaez Vegalarga Vegas Vegueta Veinte Veintidos Veintiocho Veintiseis
  Veintisiete Veira Vela Veladero Velasco Veliguarín Velille Velosa Velásquez Velú Venadillo Venado
  Venadocampanito Venados Vendrell Venecia Venegas Veneral Venero Venezuela Venta Ventana Ventanas
  Ventanilla Ventaquemada Ventiadero Ventura Venturosa Venus Venustiano Veracruz Veranillo Verde
  Verdes Verduzco Vereda Veredas Vergara Vergel Vero Veroes Versalles Verso Vertientes Veruela
  Verónica Vesubio Vetagrande Vetas Viacha Viajano Vial Viale Viamonte Vianí Vibora Viboral
  Vicanenga Vicco Vice Vicenta Vicente Vicentelas Vich Vichada Vichayal Vichuquén Vicinia Vicky
  Victor Victoria Victoriano Victorias Victorica Victorino Vida Vidal Vidales Vidrial Viedma Vieja
  Viejo Viejokm Viento Vientos Viera Viesca Vietnam Vigan Vigas Vigia Vigo Viguaral Vigía
  Viigilancia Vijagual Vijal Vijanos Vijes Vila Viladecans Vilaseca Vilavila Vilca Vilcabamba
  Vilcanchos Vilcas Vilcún Villa Villacarmelo Villaduarte Villaflores Villafranca Villafátima
  Villagarcía Villagarzón Villagrán Villaguay Villagómez Villahermosa Villajoyosa Villalba
  Villaldama Villalobos Villamar Villamaría Villamizar Villamontes Villamoreno Villanueva Villapaz
  Villapinzón Villar Villarazo Villareal Villarestrepo Villarica Villarino Villarreal Villarrica
  Villarrobledo Villarroel Villas Villasís Villaverde Villavicencio Villaviciosa Villavieja Villazón
  Ville Villegas Villena Villeta Vilque Viluco Vinaroz Vinchos Vinculo Vindi Vino Vinos Vintar Vinto
  Vinzons Violetas Viotá Viques Viracachá Viraco Virasoro Virgen Virgencita Virgilio Virginia
  Virginias Viro Virolín Viroviro Viru Virudó Virundo Virú Vischongo Viso Vista Vistahermosa
  Vitacura Vitali Viterbo Vitis Vitoc Vitor Vitoria Vivas Vivero Vives Viviane Vivienda Vivícora
  Vizcatan Vizcaya Vizo Viña Viñac Viñales Volador Volcana Volcán Von Vorágine Vuelta Vueltas
  Vueltecitas Vásquez Vázquez Vélez Vía Víbora Vícar Wallis Wanchaq Wanda Wao Warnes Wasserman
  Waunaán Wawa Wele Werima WhatsApp Wheelwright Wide Wilches William Williams Willington Wilson
  Winando Wolff World Xadani Xagacía Xalapa Xalatlaco Xalisco Xaloztoc Xalpatláhuac Xaltocan Xanica
  Xavier Xayacatlán Xiacuí Xichú Xico Xicohtzinco Xicohténcatl Xicotepec Xicotlán Xicoténcatl
  Xilitla Xiloxoxtla Ximena Xitla Xitlapehua Xiutetelco Xocchel Xochiapulco Xochiatipan Xochicoatlán
  Xochihuehuetlán Xochiltepec Xochimilco Xochistlahuaca Xochitepec Xochitlán Xonacatlán Xoxocotla
  Xoxocotlán Xoxtla Ya Yacopí Yacuanquer Yacula Yacuma Yacus Yaeé Yaganiza Yaguajay Yaguará Yaguarú
  Yaguas Yahualica Yaitepec Yajalón Yalare Yalina Yalí Yamango Yambrasbamba Yamon Yamuesquer Yanac
  Yanaca Yanacancha Yanacué Yanahuanca Yanahuara Yanahuaya Yanajanca Yanama Yanancha Yanaoca
  Yanaquihua Yanas Yanatile Yaneri Yanga Yanhuitlán Yanque Yantalo Yantín Yanzal Yaonáhuac Yapacaní
  Yapeyú Yapurá Yapú Yaquerana Yara Yarabamba Yaracuy Yarada Yaramal Yareni Yari Yarima Yarinacocha
  Yaritagua Yarowilca Yarumal Yarumales Yarumalito Yarumayo Yarumito Yarumo Yarumos Yarusyacan Yarí
  Yascual Yatareni Yatra Yatzachi Yatzeche Yatzona Yauca Yauhquemehcan Yauli Yaurisque Yautan
  Yautepec Yauya Yauyos Yauyucan Yavaraté Yavari Yaveo Yavesía Yaxcabá Yaxe Yaxkukul Yaá Ye
  Yecapixtla Yecla Yecuatla Yehualtepec Yeloixtlahuaca Yemen Yerbabuena Yesca Yesid Yeso Yibuti
  Yobaín Yodocono Yodohino Yogana Yolanda Yolombo Yolombó Yolomécatl Yolotepec Yoloxochitlán Yonan
  Yondó Yopal Yopalosa Yorongos Yosondúa Yosonotú Yosoyúa Yotala Yotao Yotoco Yotojoroy Yrigoyen
  Yuca Yucal Yucatán Yucay Yucuañe Yucuhiti Yucuita Yucumo Yucunama Yucuná Yucutindoo Yucuxaco
  Yucuyachi Yugoslavia Yuliana Yulieth Yumbel Yumbillo Yumbo Yunga Yungar Yungas Yungay Yunguillo
  Yunguyo Yupan Yura Yuracmarca Yuracyacu Yurayaco Yuri Yurimaguas Yuriria Yurua Yuruparí Yurécuaro
  Yurí Yutanduchi Yuto Yuyapichis Yáñez Yécora Yésica Yólox Z Zaachila Zabache Zabaleta Zabaletas
  Zacapala Zacapoaxtla Zacapu Zacarías Zacatecas Zacatelco Zacatepec Zacatin Zacatlán Zacazonapan
  Zacoalco Zacualpan Zacualtipán Zafiro Zahuatlán Zainera Zambales Zambia Zambito Zamboanga
  Zamboanguita Zambrano Zamora Zanatepec Zancudo Zaniza Zanjón Zapala Zapallar Zapata Zapatero
  Zapati Zapato Zapatoca Zapatosa Zapayán Zapindonga Zapopan Zapoquila Zapotal Zapotiltic Zapotitlán
  Zapotlanejo Zapotlán Zaragoza Zarate Zarautz Zarauz Zaraza Zarcitos Zarumilla Zarzal Zautla Zawady
  Zea Zegache Zelanda Zempoala Zentla Zenzontepec Zenón Zepita Zertuche Zetaquira Zihuatanejo
  Zihuateutla Ziltlaltépec Zimapán Zimatlán Zimbabue Zinacantepec Zinacantán Zinacatepec Zinapécuaro
  Zinc Zináparo Zipacoa Zipacón Zipaquirá Ziracuaretiro Zirándaro Zitlala Zitácuaro Zona Zongolica
  Zongozotla Zontecomatlán Zoochila Zoogocho Zoque Zoquiapan Zoquitlán Zoquiápam Zorritos Zorros
  Zozocolco Zuazua Zudáñez Zuleta Zulia Zuluaga Zumpahuacán Zumpango Zungo Zurite Zárate Zúñiga iOS
  iPad iPhone pH Ábrego África Águila Águilas Álamo Álava Álvarez Álvaro Áncash Ángel Ángela Ángeles
  Ánimas Área Ático Ávila Écija Éibar Élder Ércole Ícaro Íquira Ñahuimpuquio Ñambí Ñancay Ñancul
  Ñanguma Ñipas Ñiquén Ñuble Ñumí Ñuñoa Ómar Órganos Óscar Úbeda Último Úmbita Útica)
  (PROPN))
((actuar cenar comenzar llover preferir variar volar) (V $AMEND ($COUNT 1)))
((cerrar convertir crear escribir escuchar leer pasar recordar tener tomar vender)
  (V $AMEND ($COUNT 16)))
((adquirir caber construir continuar costar cruzar decidir elegir estudiar freír huir mentir morir
  realizar resolver salir temer trabajar vencer venir)
  (V $AMEND ($COUNT 2)))
((buscar cambiar coger comer creer enviar explicar llamar llevar mostrar pedir poner)
  (V $AMEND ($COUNT 32)))
((amar aprender averiguar bailar beber caer correr defender distinguir dormir encender entrar
  incluir llegar maldecir medir mover partir producir prohibir recibir repetir reír unir)
  (V $AMEND ($COUNT 4)))
((contar dejar hacer tocar traer) (V $AMEND ($COUNT 64)))
((abrir ayudar bendecir conducir confiar conocer cubrir dirigir encontrar esperar hablar lavar
  ofrecer pagar pensar permitir probar quedar reunir seguir sentar subir vestir volver)
  (V $AMEND ($COUNT 8)))
((ababillar abadernar abajar abalar abalear abalizar aballar aballestar abaluartar abanar abancalar
  abanderar abanderizar abanear abarajar abarañar abarbechar abarcuzar abarloar abarquillar
  abarraganar abarrajar abarrancar abarrotar abastar abastardar abastionar abatanar abatatar
  abatojar abañar abdicar abducir abejear abejonear abejorrear abellacar abemolar abichar abigarrar
  abinar abisagrar abiselar abitar abjurar abobar abocanar abocardar abocetar abocinar abofar abogar
  abolir abollar abollonar abolsar abombar abominar abonanzar aboquillar aborrajar aborrascar
  aborregar aborronar aborujar abotagar abotargar abovedar aboyar abozalar abracar abravecer
  abretonar abrevar abrezar abriolar abromar abroquelar abrotoñar abruzar absortar absterger
  abujardar abullonar abulonar abultar abundar aburar aburguesar aburrar aburujar abusar abuzar
  abuñuelar acabalar acaballar acaballerar acaballonar acabañar acabestrillar acabildar acachar
  acachetar acachetear academizar acaguasar acairelar acalabrotar acalambrar acaldar acalenturar
  acallantar acalorar acamar acampanar acampar acanalar acanallar acantalear acantarar acantear
  acantilar acantonar acapizar acaramelar acarar acardenalar acarear acaronar acarralar acarrar
  acarrazar acarretar acartonar acaserar acatarrar acaudalar acautelar acañaverear acañonear acceder
  accidentar acebadar acecinar acedar acendrar acensar acepar acepillar acequiar acerar acernadar
  acerrojar acetificar acetrinar acezar achabacanar achaflanar achajuanar achancar achantar
  achaparrar achaplinar acharar acharolar achicharronar achiguar achiquitar achispar achochar
  acholar achubascar achucharrar achucuyar achulapar achular achunchar achuntar achurar acibarar
  acicatear acidificar acidular aciemar aciguatar acinturar aclarecer acobijar acocar acocear
  acochar acoclar acocotar acodalar acodar acoderar acodiciar acodillar acogollar acogombrar
  acogotar acohombrar acojinar acojonar acolar acolchar acolchonar acolitar acollar acollarar
  acollonar acombar acomplejar aconchabar aconchar aconsonantar acopar acopiar acoquinar acorar
  acorazar acorchar acordelar acordonar acornear acorrer acorrucar acortejar acorullar acorvar
  acorzar acosijar acotejar acotolar acoyundar acoyuntar acrecer acrianzar acribar acriminar
  acriollar acrisolar acristalar acristianar acromatizar acuadrillar acuartar acuartelar acuartillar
  acuatizar acubilar acuclillar acudir acuitar acular acullicar aculturar acundangar acurdar
  acurrullar adaguar adamar adamascar adargar adarvar adecenar adehesar adelgazar ademar adensar
  adentellar adeudar adietar adinerar adminicular adocenar adocilar adolecer adonecer adonizar
  adoquinar adormilar adormitar adrar adrezar adrizar adsorber adstringir aducir adujar adulciguar
  adulcir adulzar adulzorar adumbrar adunar advenir adverar adverbializar aerotransportar afamar
  afascalar afatar afeblecer afeccionar afelpar afeminar afiebrar afielar afijar afiligranar
  afilorar afirolar afistular aflatar aflautar afluir afofar afogarar afondar aforrar afosar afoscar
  afrailar afrancar afrancesar afrechar afrenillar afretar africanizar afufar afumar agabachar
  agachapar agalerar agamitar aganar agangrenar agarbanzar agarbar agardamar agarrafar agarrochar
  agarrotar agarrotear agatizar agauchar agavillar agazapar agañotar agermanar agigantar agilitar
  agilizar agitanar aglomerar agolar agolpar agonizar agorgojar agostar agramar agramilar agrazar
  agremiar agrietar agrillar agringar agrisar agrumar aguachinar aguadar aguaitar aguarapar aguazar
  aguizgar agujerar agusanar aguzar ahajar ahechar ahelear aherrojar aherrumbrar ahervorar ahocicar
  ahocinar ahorcajar ahormar ahornagar ahornar ahorquillar ahoyar ahuchear ahuesar ahuevar aindiar
  ajamonar ajardinar ajear ajetrear ajironar ajorar ajornalar ajorrar ajotar ajuarar ajuglarar
  ajuiciar ajumar ajuntar alabear alaciar aladrar alagar alagartar alambicar alambrar alambrear
  alampar alandrear alanzar alardear alastrar albardar albardear albañilear albear alborear
  alborozar albriciar albuminar alburear alcahuetear alcalinizar alcalizar alcanforar alcantarillar
  alcayatar alcoholar alcoholizar alcorzar aldabear alear alebrestar alebronar alechugar alegamar
  aleganar alegorizar alelar alenguar aleonar aletargar aletear aleudar aleznar alfabetizar
  alfarrazar alfeizar alfeñicar alfombrar alforrochar alforzar algaracear algodonar alhajar alheñar
  alicatar alicortar alijarar alimonar alindar alinderar alipegar alivianar aljofarar aljofifar
  almacigar almagrar almarbatar almendrar almiarar almibarar almidonar almizclar almogavarear
  almohadillar almohazar almonedar almonedear alocar alomar alombar alotar alpargatar alquitarar
  alquitranar altear altercar aluchar alucinar alufrar alunar alunizar alustrar aluzar alzaprimar
  amachar amachetear amachinar amachorrar amacollar amadrigar amadrinar amaestrar amainar amaitinar
  amajadar amajanar amalayar amalladar amallar amancebar amancillar amanear amanerar amangualar
  amanojar amantar amantillar amanzanar amapolar amarar amarcar amarecer amarillear amarillecer
  amarinar amarizar amaromar amarrequear amartelar amartillar amatar amayorazgar amañar ambicionar
  amblar amechar amedrantar amelcochar amelgar amellar amenorar amerar americanizar ameritar
  amerizar amigar amillarar aminar amochar amohecer amohosar amojamar amojelar amojonar amollar
  amollentar amonar amonedar amontar amontazgar amoratar amorcar amorecer amorgonar amorillar
  amorochar amorrar amorriñar amorronar amortecer amoscar amosquilar amostazar amotetar amprar
  amuchar amuelar amuermar amugronar amular amurallar amurar amurcar amurillar amurriñar amusgar
  amustiar amuñuñar anadear anarquizar anastomizar anastomosar anatematizar anatemizar anatomizar
  anchar anchoar ancorar andorrear anejar angarillar angelizar angostar anidar anidiar anieblar
  anillar animalizar animizar aniñar anonadar anoticiar antagallar antarquear anteceder antecoger
  antedatar antelar antipatizar antorchar antruejar antuviar anublar anzolar aojar aovar aovillar
  apabilar apachar apadrinar apalabrar apalpar apandar apandillar apantanar apapachar aparar
  aparatar aparear aparejar aparragar aparrar aparroquiar apartidar aparvar apastar apastrar
  apayasar apañuscar apealar apechar apechugar apedazar apegualar apelambrar apelar apelgarar
  apellar apelmazar apelotonar apencar apendejar apeonar aperar apercollar aperdigar apergaminar
  aperrear apersogar apesadumbrar apesarar apestar apestillar apezuñar apeñuscar apianar apicarar
  apimpollar apiojar apiolar apipar apiporrar apirgüinar apirular apisonar apitar apitonar apiñar
  aplacer aplanar aplanchar aplantillar aplatanar aplebeyar aplegar aplomar apocar apocopar apodar
  apolillar apolismar apoltronar apolvillar apomazar aponer apontocar apoquinar aporcar aporismar
  aporracear aporrillar aportillar aposar aposentar apostatar apostemar apostillar apostrofar
  apotrerar apozar aprensar aprestigiar aprevenir apriscar aproar aprontar apropincuar apulgarar
  apunar apunchar apurrir apuñar aquebrazar aquejar aquerar aquerenciar aqueresar aquietar
  aquintralar arabizar arbitrar arbolar arbolecer arborecer arcabucear arcar arcillar arcionar
  ardalear arder arelar arenar arencar arfar argamasar argayar argentar arguellar argüir aricar
  aridecer ariscar arisquear aristocratizar arlar armiñar aromar arpar arpegiar arponar arponear
  arquear arrabiatar arracimar arralar arramblar arramplar arranar arranchar arranciar arrapar
  arrebañar arrebolar arrebollar arrebozar arrebujar arrecadar arrechar arrechuchar arrecifar
  arrecir arredilar arredondear arregazar arregostar arrejacar arrejerar arrellanar arrematar
  arremedar arremeter arremolinar arrepanchigar arrepasar arrepistar arrequesonar arrequintar
  arrezagar arribar arridar arriostrar arriscar arritar arrizar arrobar arrocinar arrodajar arrodear
  arrodrigar arrodrigonar arromadizar arromanzar arromar arromper arronzar arroyar arruchar arrufar
  arrumar arrunchar arrunflar arrusticar arrutar arrutinar artesonar artigar artillar aruñar asaetar
  asainetear asalariar asalmerar asechar asedar aseglarar aselar asemillar asenderear aserenar
  aseriar aserruchar asesar asfaltar asibilar asicar asobarcar asobinar asocairar asolanar asolapar
  asoldadar asoldar asonantar asondar asordar asorochar asotanar aspar aspear asperear aspergear
  asperger asperjar aspillar aspillerar asquear astillar astringir astriñir asubiar asuntar asurar
  asurcar atabalear atabillar atablar atafagar atagallar atairar atalajar atalantar atalayar
  ataludar ataluzar ataquizar atarantar atarazar atarear atarquinar atarragar atarrajar atarugar
  atascar ataucar atañer atediar atembar atenacear atenebrar atentar aterecer aterir aterrajar
  aterrerar aterrizar aterronar atesar atetar atetillar atezar atibar atiborrar atiesar atildar
  atinconar atingir atipar atiplar atirantar atizonar atoar atocinar atojar atollar atolondrar
  atomizar atondar atontar atontolinar atorozonar atortolar atortorar atortujar atrabancar atrafagar
  atraicionar atrampar atresnalar atribular atrincar atrochar atrofiar atrojar atronerar atropar
  atufar aturar aturrar aturrullar aturullar auspiciar autenticar autentificar autodenominar
  autoeditar autorregular autosugestionar avadar avahar avalorar avanecer avecinar avecindar
  avejentar avejigar avenar avenenar averdugar avezar aviciar aviejar avigorar avilantar avillanar
  avinagrar avispar avistar avituallar avizorar avocar axiomatizar ayermar ayunar ayustar azacanear
  azafranar azagar azarandar azarar azarear azoar azocar azogar azolvar azorar azorrar azucarar
  azufrar azular azulear azulejar azurronar añangotar añejar añilar añudar añusgar babear bachatear
  bachear bachillerar bachillerear badajear badallar badulaquear bagar bailotear bajear baladrar
  baladronear balar balastar balbucear balbucir baldar baldear baldonar baldonear baldosar balitar
  balitear balizar ballestear balotar balsear bambalear bambanear bambonear banalizar bandear
  banderizar banquetear baquear baquetear barajustar baratear barbar barbarizar barbear barbechar
  barbotar barbotear barbullar barcinar bardar barloar barloventear barquear barrar barretear
  barritar barzonear bascular basquear bastantear bastardar bastardear bastear bastimentar bastionar
  bastonear basurear batallar batanar batanear batiportar batojar batucar batuquear bazucar
  beborrotear becar befar bejuquear bellaquear bellotear berlingar bermejear berrar berrear
  berrendear bestializar besucar bieldar bienquistar bienvivir bifurcar bigardear bilmar bilocar
  binar bisar bisbisear bisecar biselar bitar bizarrear bizcar bizcochar bizcornear bizmar blandear
  blanquecer blasfemar blasonar blincar bobear bobinar bocadear bocear bocelar bocezar bochar
  bocinar bofar bogar boicotear bojar bojear bolear boletar bolichear bolinear bollar bolsear
  bolsiquear boludear bonificar boquear borbollar borbollear borbollonear borboritar borbotar
  bordonear bornear borrachear borrajear borronear bosquejar bostear bostezar botear boxear boyar
  bracear bramar braquiar brasear bravear bravocear bravuconear brear bregar brescar brezar
  bribonear brillar briscar brizar brocear brollar bromar bromear broncear broquelar brozar brujear
  brujir brujulear brumar bruzar bruñir bucear bufar bufonear bufonizar buitrear bullir burbujear
  burilar burrajear buzar buzonear caballear caballerear cabestrar cabestrear cabildear cablear
  cabrillear cabriolar cabriolear cabruñar cacarear cacear cachar cachetear cachifollar cachipodar
  cachiporrear caciquear caculear caducar cafetear cairelar cajonear calabacear calabrotar
  calafatear calafetear calamonar calandrar calaverear calcar calcetar calcificar calcorrear caldear
  calendarizar caletear calimbar callantar callear callejear calotear calvar camandulear camaronear
  cambalachar cambalachear cambar cambizar camellar camochar camorrear campanear campanillear campar
  campear camperear cancanear cancerar canchear candar candonguear canear canecer cangallar cangar
  cantalear cantaletear cantear cantinflear cantonar cantonear canturrear canturriar cantusar
  capacear capialzar capitidisminuir capolar caponar capotar capotear capuzar carabear carabritear
  caracolear caramelear caramelizar caratular carbonar carbonatar carbonear carbonizar carburar
  carcavinar carcomer carduzar carecer carenar cargosear caricaturar caricaturizar cariñar carmenar
  carnear carnerear carnificar carochar caronchar carpintear carpir carraspear carrasquear carretear
  carrochar carrozar carroñar carrucar cascabelear cascamajar cascarrinar caseificar castañear
  castellanizar catatar catolizar catonizar caucionar causear causticar cavilar cayapear cazcalear
  cazoletear cazumbrar cazurrear cañaverear cañear cañonear cebadar cecear cecinar cedacear cedular
  cefear cejar celeminear celestinear cellisquear cementar cencerrear cendrar cenegar centellar
  centellear centonar centralizar centrifugar centuplicar cercear cerchar cerchear cerdear cernear
  cerotear cerrajear cerrebojar cerrillar cesar ceñar chacharear chacolotear chacotear chacualear
  chafallar chafar chafarrinar chaflanar chalanear challar chamar chamarilear chambonear chamelar
  champar champear champurrar chamullar chamurrar chamuscar chancar chancear chancletear chanelar
  chanflear changar chantar chapalear chapaletear chapar chaparrear chapear chapecar chapinizar
  chapodar chapotear chapucear chapullar chapurrar chapurrear chaquetear charlatanear charlear
  charlotear charolar charquear charranear charrar chascar chasconear chaspar chaspear chasquear
  chatarrear chatear chayar chazar cherchar chicanear chicharrar chicharrear chichear chiclear
  chicolear chicotear chinar chinchorrear chinear chinglar chinguear chiquear chirigotear chiripear
  chirlar chirlatar chirlear chirrear chirrisquear chiscar chismear chismorrear chismotear chispear
  chisporrotear chistar chitar chivatear chocarrear chochear choclar chonguear chopear chorar
  choricear chorizar chospar chotear chozpar chucanear chuchear chufar chuflar chufletear chulear
  chunguear chuperretear churrar churrascar churrasquear churritar churruscar chuzar ciabogar
  cicatear ciclar cifrar ciguatar cilindrar cimblar cimbrar cimbrear cincelar cinchacear cinchar
  cinglar cintar cintarear cintilar circuir circuncidar circunnavegar circunstanciar circunvalar
  ciscar cismar cizallar cizañar cizañear clamar clamorear clarear clarecer claudicar clausular
  clavetear climatizar clisar clisterizar cloquear clorar cloroformizar clorurar coacervar coadunar
  coadyuvar coagular coaligar cobardear cobrear cocar cocear cochear codirigir coeducar coexistir
  cofinanciar cogechar cohabitar cohechar coheredar cohesionar cohobar cohonestar coincidir coitar
  cojear colaborar colacionar colchar colear colectivizar colegiar colicuar colicuecer coligar
  colimar colindar colisionar colmatar colorar colorir coludir columbrar comadrear comanditar
  comarcar combalachar combar comerciar comichear cominear comiquear comiscar comisionar comisquear
  compadrar compadrear comparecer compartimentar compasar compasear compendiar competer complotar
  compostar compungir computadorizar computarizar comulgar concadenar concatenar concelebrar
  conchabar concitar concomer concrecionar concretizar concuasar concurrir concursar condecir
  condesar condolecer condurar conexionar confabular confederar conferenciar confitar conflagrar
  confluir confraternar confraternizar confutar congeniar congestionar conglobar conglomerar
  conglutinar congojar conjeturar conjuramentar conllorar conmensurar connaturalizar connotar
  conrear consistir consonantizar conspirar constar constelar consternar constipar consubstanciar
  contemperar contemporizar contextualizar contingentar contlapachear contornar contornear
  contorsionar contraatacar contrabalancear contrabandear contrabatir contrafallar contrahacer
  contraindicar contralorear contramallar contramandar contramarcar contramarchar contramatar
  contraminar contrapasar contrapear contrapechar contrapesar contrapuntar contrapunzar contrasellar
  contraseñar contravalar contravenir contribuir contristar contundir conturbar contusionar
  convalecer convenir converger convergir convivir convoyar convulsionar cooperar cooptar copear
  copelar copilar copinar coplear coproducir copular coquear coquetear coquizar corar corbatear
  corcar corchar corcovar corcovear corcusir cordelar corlar corlear corporeizar corporificar
  corporizar correar correntiar corrugar corsear cortisquear coruscar corvetear coscachear coscar
  cosificar cosquillar costalear cotillear cotizar cotorrear coyotear coyundear coñear craquear
  crascitar crenchar creosotar crepitar cribar criminar crinar crisolar crispir cristalizar
  cristianizar critiquizar croar crocitar cromar cronometrar croscitar crotorar crujir cuadruplicar
  cualificar cuantizar cuartar cuartear cuartelar cuatrodoblar cubijar cubiletear cucar cucharear
  cucharetear cuchichear cuchuchear cuerpear cuitear culebrear culpabilizar cultiparlar culturar
  culturizar cumbear cunar cunear cuotear cuquear curtir curvar cusir custrir cuñar daguerrotipar
  dallar damasquinar damnificar danzar davalar deambular debelar debocar debrocar debruzar debutar
  decaer decalcificar decalvar decampar decapar decentar declamar decolorar deconstruir decorticar
  decrecer decrepitar decuplar decuplicar defecar deflagrar deflegmar deforestar degenerar dehesar
  deificar deliberar delinquir delirar deludir demacrar demarrar demeritar democratizar demudar
  denegrir denguear densificar dentellar dentellear denudar departir depauperar depender depravar
  deprecar depreciar depurar derrabar derrapar derrengar derriscar derrubiar desabarrancar
  desabastecer desabejar desabollar desabonar desabordar desabotonar desabrigar desabrir desacalorar
  desacantonar desacatar desacedar desaceitar desacelerar desacerar desacerbar desacobardar
  desacollar desacomodar desacompañar desaconsejar desacoplar desacorralar desacotar desacralizar
  desacuartelar desaderezar desadeudar desadorar desadormecer desadornar desafear desaferrar
  desafilar desafinar desaforrar desagarrar desagotar desagradecer desagregar desaguazar desahuciar
  desajustar desalabear desalagar desalbardar desalfombrar desalforjar desalhajar desalinear
  desaliñar desalmar desalmenar desalmidonar desalquilar desalterar desamarrar desamartelar
  desamistar desamorar desamorrar desamortizar desamotinar desamueblar desamurar desanclar
  desancorar desandar desanidar desanudar desaojar desaparear desaparejar desaparroquiar
  desapasionar desapegar desapiolar desaplicar desaplomar desapoderar desapolillar desaporcar
  desaposentar desapoyar desapreciar desaprisionar desapropiar desapuntalar desapuntar desarenar
  desarrancar desarrebozar desarrebujar desarreglar desarrimar desarropar desarrugar desarrumar
  desartillar desarzonar desasear desasegurar desasistir desastillar desatacar desatancar desatascar
  desatesorar desatibar desatinar desatollar desatolondrar desatontar desatorar desatornillar
  desatracar desatrampar desatrancar desatufar desaturdir desautorizar desavahar desavenir desavisar
  desayudar desazogar desazonar desbabar desbagar desbalagar desbandar desbarajustar desbarbar
  desbarbillar desbardar desbarrar desbarretar desbarrigar desbastar desbautizar desbeber
  desbecerrar desbinzar desbonetar desboquillar desbornizar desborrar desbotonar desbragar desbravar
  desbravecer desbrazar desbridar desbriznar desbrujar desbuchar desbullar descabalar descabellar
  descabestrar descabezar descabritar descabullir descacharrar descachazar descacilar descaderar
  descadillar descaer descafilar descalabazar descalabrar descalcar descalcificar descalichar
  descamar descambiar descaminar descamisar descampar descangallar descantar descantear descanterar
  descantillar descantonar descaperuzar descapirotar descapitalizar descapotar descapullar descarar
  descarbonatar descarburar descarcañalar descarnar descarrilar descarrillar descasar descascar
  descascarar descascarillar descaspar descastar descatolizar descañar descañonar descebar
  descentralizar descentrar descepar descerar descercar descerebrar descerezar descerrumar
  descervigar deschapar descharchar deschavetar deschuponar descimbrar descinchar desclavar
  descoagular descobajar descobijar descocar descodar descodificar descogollar descogotar descolar
  descolchar descolmar descolmillar descolocar descolorar descombrar descomer descompadrar
  descompaginar descompasar descompensar descompletar descomulgar desconchabar desconchar
  desconformar descongestionar descongojar desconsiderar descontagiar descontentar desconvenir
  desconvidar descorchar descorderar descoritar descoronar descorrear descorrer descortezar
  descortinar descoser descostillar descostrar descotar descoyuntar descreer descremar descrestar
  descrismar descristianar descristianizar descruzar descuadernar descuadrar descuadrilar
  descuadrillar descuajar descuajaringar descuajeringar descuerar descular descunchar desdar
  desdevanar desdibujar desdorar desecar desedificar deseducar deselectrizar desellar desembalar
  desembaldosar desemballestar desembalsar desembanastar desembargar desembarrancar desembarrar
  desembebecer desembelesar desembocar desembojar desembolsar desemborrachar desemboscar desembotar
  desembozar desembragar desembravecer desembrazar desembriagar desembridar desembrollar desembrozar
  desembrujar desembuchar desemejar desempacar desempachar desempalagar desempapelar desemparejar
  desemparvar desempastelar desempatar desempavonar desempañar desempegar desempercudir desemperezar
  desempernar desempolvar desempolvorar desemponzoñar desempotrar desempozar desempulgar desempuñar
  desenalbardar desenamorar desenastar desencabalgar desencabestrar desencadenar desencajar
  desencajonar desencalabrinar desencalcar desencallar desencaminar desencantar desencapar
  desencapillar desencapotar desencaprichar desencarcelar desencargar desencarnar desencastillar
  desencintar desenclavar desenclavijar desencofrar desencoger desencolar desencolerizar desenconar
  desencordelar desencorvar desencrespar desencuadernar desendemoniar desendiablar desendiosar
  desenfadar desenfaldar desenfardar desenfardelar desenfilar desenfocar desenfrailar desenfrenar
  desenfurecer desenfurruñar desengarzar desengastar desengavetar desengañilar desengomar
  desengoznar desengranar desengrasar desengrilletar desengrudar desenguantar desenhebrar
  desenhornar desenjaezar desenjalmar desenjaular desenlabonar desenladrillar desenlazar desenlodar
  desenlosar desenlutar desenmallar desenmarañar desenmascarar desenmohecer desenmudecer desenojar
  desenrizar desenrollar desenronar desenrudecer desensamblar desensartar desensañar desensebar
  desenseñar desensillar desensoberbecer desentablar desentalingar desentarimar desentechar
  desentejar desentoldar desentonar desentornillar desentorpecer desentrampar desentrañar
  desentrenar desentronizar desentumecer desentumir desenvainar desenvelejar desenvergar desenviolar
  desenzarzar desertar desertizar desescombrar deseslabonar desespaldar desespañolizar desestancar
  desestañar desesterar desestibar desfajar desfalcar desfallecer desfamar desfasar desfavorecer
  desfibrar desfilachar desfilar desflecar desflemar desflorar desfogar desfogonar desfollonar
  desfondar desforestar desformar desfortalecer desfruncir desgalgar desganar desganchar
  desgargantar desgargolar desgaritar desgatar desgaznatar desgañifar desgañitar desgomar desgonzar
  desgorrar desgoznar desgramar desgranar desgranzar desgravar desgreñar desgualdrajar desguarnecer
  desguarnir desguañangar desguindar desguinzar deshabilitar deshabitar deshebillar deshebrar
  deshechizar deshermanar desherrumbrar deshijar deshilachar deshilar deshilvanar deshincar
  deshinchar deshipotecar deshojar deshollejar deshollinar deshonestar deshonorar deshonrar
  deshornar deshumanizar deshumedecer desigualar desimaginar desimanar desimantar desimponer
  desimpresionar desincentivar desinclinar desincorporar desinfartar desinfectar desinficionar
  desinflamar desinflar desinformar desinhibir desinsacular desinsectar desinvernar desistir
  desjarretar desjugar desjuntar deslabonar desladrillar deslamar deslastrar deslatar deslateralizar
  deslavar deslavazar deslazar deslechugar deslechuguillar deslegalizar deslenguar desleír desliñar
  desloar deslucir deslustrar desmadejar desmadrar desmalezar desmallar desmamar desmamonar desmanar
  desmanchar desmandar desmanear desmangar desmantecar desmarojar desmatar desmechar desmedrar
  desmejorar desmelancolizar desmelenar desmemoriar desmenguar desmeollar desmeritar desmesurar
  desmigajar desmigar desmilitarizar desmochar desmogar desmoldar desmonetizar desmostar desmotar
  desmotivar desmovilizar desmoñar desmugrar desmullir desmultiplicar desnacionalizar desnarigar
  desnatar desnaturalizar desnivelar desnortar desnutrir desobligar desocupar desodorizar desojar
  desopilar desopinar desoprimir desorbitar desordenar desorejar desorganizar desorillar desortijar
  desovar desovillar desoxidar desoxigenar despachurrar despajar despaldar despaldillar
  despaletillar despalillar despalmar despampanar despampanillar despamplonar despancar
  despanchurrar despancijar despanzurrar despapar desparecer desparedar desparejar desparpajar
  desparramar desparrancar desparvar despasar despatarrar despatillar despavesar despavonar despear
  despechar despechugar despedregar despelotar despelucar despeluchar despeluzar despeluznar
  despenalizar despenar despendolar despenolar despepitar despercudir desperdigar desperecer
  desperfilar desperfollar despernancar despersonalizar despescar despestañar despezonar despezuñar
  despicar despichar despilarar despilfarrar despimpollar despinochar despintar despinzar despiojar
  desplanchar desplantar desplatar desplayar despleguetear despoetizar despolarizar despolitizar
  despolvar despolvorear despopularizar desportillar despostar despotizar despotricar despresar
  despresurizar desprivatizar despropiar desproporcionar despulpar despulsar despumar desquebrajar
  desquejar desquijarar desquijerar desrabar desrabotar desramar desraspar desratizar desreglar
  desrelingar desrielar desriscar desrizar desriñonar desroblar desroñar destachonar destaconar
  destajar destallar destalonar destapiar destaponar destarar destechar destejar destejer destellar
  destemplar destensar desternerar desternillar desterronar destetar destocar destorgar destormar
  destornillar destoser destrabar destramar destrenzar destrincar destriunfar destrizar destroncar
  destupir destusar desubicar desubstanciar desucar desudar desuncir desurcar desurdir desusar
  desustanciar desuñar desvahar desvainar desvalorar desvalorizar desvarar desvaretar desvastigar
  desvedar desvelizar desvencijar desvendar desvezar desviejar desvirar desvitrificar desyemar
  desyerbar desyugar deszafrar deszocar deszulacar deszumar deterger detonar detraer deturpar
  devalar devanear develar develizar devengar dezmar diablear diaconar diafanizar diafragmar
  diagramar dializar dialogar dialogizar diamantar diazoar dictaminar dietar diezmar difluir
  difractar difuntear digitar dilacerar diligenciar diluviar dimanar dimensionar dimidiar dimitir
  dintelar diplomar diptongar diputar diquelar discantar discar disceptar disconvenir discrepar
  discretear discretizar discurrir discursar discursear diseccionar diseminar disertar disformar
  disfumar disidir disimilar dislocar disociar disparatar displacer disrumpir distar disturbar
  divagar divergir dobladillar docilitar doctrinar dogmatizar donjuanear dopar dormitar dovelar
  doñear dragar dragonear drapear drenar driblar dulzorar durar echacorvear eclosionar economizar
  ecualizar editorializar edrar educir efigiar eflorecer efluir efundir egresar ejabrir ejecutoriar
  ejemplarizar electrificar electrizar electrocutar electrolizar elegantizar elidir elijar elongar
  elucidar elucubrar emanar emascular embachar embaldosar emballenar emballestar embalsar embalumar
  embanastar embancar embanderar embanquetar embarbascar embarbecer embarbillar embardar embarnecer
  embarnizar embarrancar embarrialar embarriar embarrilar embarrotar embastar embastecer embazar
  embaír embebecer embejucar embelecar embeleñar embellaquecer embeodar embermejar embermejecer
  emberrenchinar emberrinchar embetunar embicar embichar embijar embizcar emblandecer emblanquecer
  embobar embobecer embobinar embocar embochinchar embodegar embojar embolar embolatar embolicar
  embolismar embolsar embonar emboquillar emborrar emborrascar emborrazar emborricar emborrizar
  emborrullar emborucar embosquecer embostar embotellar emboticar embotijar embovedar embozalar
  embozar emboñigar embracilar embragar embravecer embrazar embrear embregar embreñar embribar
  embridar embrisar embrocar embrochalar embromar embroncar embroquelar embroquetar embrosquilar
  embuchar embudar embullar emburriar emburujar embustear embustir embutar embuñegar emerger emigrar
  empachar empadrar empajar empajolar empalagar empalicar empalidecer empalizar empalmar empalomar
  empampar empanar empandar empandillar empanizar empanzar empapirotar empapizar empapuciar
  empapujar empapuzar empaquetar emparamar emparamentar emparchar empardar emparedar emparrar
  emparrillar emparvar empastelar empatizar empavesar empavonar empavorecer empañetar empañicar
  empecer empedernecer empegar empeguntar empelar empelazgar empelechar empellar empellejar empeller
  empelotar empenachar empentar emperchar empercudir emperdigar emperejilar emperezar empergaminar
  emperifollar empernar emperrar empesgar empestillar empetatar empicar empicotar empigüelar empilar
  empilchar empilonar empingorotar empiolar empipar empitonar empizarrar emplantillar emplastar
  emplastecer emplebeyecer emplomar emplumar emplumecer empodrecer empoltronecer empolvorar
  empolvorizar emponchar emponzoñar empopar empotrar empotrerar empradizar emprar emprestar
  empretecer empreñar emprimar empringar empuchar empulgar empuntar empurrar emputecer emulsionar
  enaceitar enacerar enaguachar enaguar enaguazar enalbar enalbardar enalmagrar enamarillecer
  enamoricar enamoriscar enancar enanchar enangostar enanzar enarbolar enarcar enarenar enarmonar
  enastar enastilar encabalgar encaballar encabar encabellecer encabestrar encabriar encabrillar
  encabritar encabruñar encabullar encabuyar encachar encadar encajerar encajetillar encajonar
  encalabozar encalabrinar encalambrar encalamocar encalar encalcar encalillar encallar encallecer
  encallejonar encalmar encalostrar encalvecer encamarar encambijar encambrar encambronar encamisar
  encamotar encampanar encanalar encanalizar encanallar encanar encanastar encancerar encandecer
  encandelar encandelillar encanecer encanijar encanillar encantarar encantusar encanutar encapachar
  encapar encapazar encaperuzar encapillar encapirotar encapotar encapsular encapuchar encapuzar
  encaratular encarcavinar encarnecer encarnizar encarrillar encarroñar encarrujar encartar
  encartonar encartuchar encasar encascabelar encascar encascotar encasquillar encastar encastrar
  encatalejar encatusar encauchar encavar encañamar encañar encañizar encebadar encebollar encelajar
  enceldar encellar encenagar encendrar encenizar encentar encentrar encepar encernadar encerotar
  encerrizar encespedar encestar encetar enchamicar enchancletar enchapar encharcar enchavetar
  enchicar enchichar enchilar enchinar enchinarrar enchinchar enchipar enchiquerar enchironar
  enchispar enchivar enchuecar enchular enchuletar enchumbar encielar encintar encismar encizañar
  enclavar enclavijar encloquecer encluecar encobar encobijar encobilar encobrar encoclar encocorar
  encodillar encofinar encofrar encogollar encohetar encojar encompadrar enconfitar enconrear
  encopetar encorachar encorajar encorajinar encorchar encorchetar encordelar encordonar encorecer
  encornudar encorozar encorralar encorrear encorselar encortinar encorujar encorvar encostalar
  encostar encostrar encrasar encrespar encrestar encriptar encristalar encrudecer encruelecer
  encuartar encubar encubertar encuerar encuestar encuevar encuitar enculatar encunar encurdar
  encureñar encurtir endechar endehesar endemoniar endentecer enderechar endeñar endiablar enditar
  endoblar endomingar endonar endorsar endoselar endrogar endurar enejar energizar enerizar enfajar
  enfaldar enfardar enfardelar enfervorecer enfervorizar enfeudar enfielar enfierecer enfiestar
  enfistolar enflacar enflaquecer enflautar enflorar enflorecer enfortecer enfoscar enfrailar
  enfranquecer enfrenar enfrontar enfrontilar enfroscar enfullar enfunchar enfuriar enfurruscar
  enfurruñar enfurtir enfusar enfusir enfuñar engafar engafetar engaitar engalgar engallar
  engandujar engarabatar engarabitar engaratusar engarbar engarberar engarbullar engarfiar
  engargantar engargolar engaritar engarmar engarrafar engarrar engarronar engarrotar engasgar
  engastar engatar engatillar engavetar engaviar engavillar engazar engibar englutir engocetar
  engolar engolfar engolletar engollipar engolondrinar engolosinar engomar engominar engonzar
  engorgoritar engorrar engorronar engoznar engranar engrandar engranerar engranujar engrapar
  engravecer engredar engrescar engrifar engrillar engrilletar engringar engrudar engruesar
  engrumecer engruñar enguachinar engualdrapar engualichar enguantar enguarapar enguatar enguayabar
  enguerar enguijarrar enguillotar enguirnaldar enguizgar engurrar engurruminar engurrumir
  engurruñar engurruñir engusgar engüerar enhacinar enhastillar enhatijar enhebillar enhechizar
  enhenar enherbolar enhielar enhilar enhollinar enhorcar enhornar enhorquetar enhuecar enhuerar
  enjaezar enjaguar enjalbegar enjalmar enjambrar enjaquimar enjarciar enjardar enjardinar enjaretar
  enjebar enjergar enjertar enjicar enjordanar enjorguinar enjoyar enjuncar enjutar enlabiar
  enlaciar enladrillar enlagunar enlamar enlaminar enlanchar enlardar enlechar enlegajar enlegamar
  enlerdar enligar enlistonar enlizar enllantar enllentecer enlobreguecer enlodazar enlomar enlosar
  enlozanar enlozar enlucir enlustrecer enlutar enmadejar enmaderar enmadrar enmagrecer enmalecer
  enmallar enmangar enmaniguar enmantar enmarar enmaridar enmarillecer enmaromar enmasillar enmatar
  enmicar enmohecer enmollecer enmonar enmondar enmontar enmoquetar enmordazar enmostar enmotar
  enmudecer enmugrar enmugrecer enmustiar enneciar ennegrecer ennoblecer ennudecer enquiciar
  enquillotrar enquistar enrabar enrabiar enrabietar enracimar enrafar enraigonar enralecer enramar
  enramblar enranciar enrarecer enrasar enrasillar enratonar enrayar enrazar enreciar enrehojar
  enrejalar enrejar enresmar enrielar enrigidecer enriostrar enripiar enriscar enristrar enrizar
  enrobinar enrodrigar enrodrigonar enrojar enrojecer enromar enronar enronquecer enroñar enrubiar
  enrudecer enrugar enruinecer enrunar ensabanar ensalivar ensalmar ensalobrar ensambenitar
  ensanchar ensandecer ensarnecer ensayalar ensebar enselvar ensenar enserar enserenar enseriar
  enserir enseñorear ensilar ensillar ensilvecer ensimismar ensobear ensoberbecer ensobinar ensobrar
  ensogar ensolerar ensopar ensordar ensortijar ensotar ensugar entabacar entablar entablerar
  entablillar entalamar entalegar entalingar entallar entallecer entalonar entamar entandar
  entapizar entapujar entarascar entarimar entarquinar entarugar entecar entejar entelar entenebrar
  entenebrecer entercar enterciar entesar entestar entestecer entibar entiesar entigrecer entilar
  entinar entintar entisar entizar entiznar entolar entoldar entomizar entonelar entongar entontecer
  entorcar entorchar entorilar entornar entornillar entosigar entoñar entrabar entramar entrampillar
  entrapajar entrapar entrapazar entrañar entrecavar entrecoger entrecomar entrecomillar entrecortar
  entredecir entrejuntar entrelinear entrelucir entremediar entremesear entrencar entrenzar entreoír
  entreparecer entrepelar entrepunzar entrerrenglonar entretallar entretejer entretelar entreuntar
  entrevar entrevenar entrevigar entrillar entrizar entrojar entronar entroncar entronerar
  entropillar entruchar entrujar entubajar entullecer entumecer entumir entunicar entupir enturar
  entuñar envacar envaguecer envainar envalentonar envalijar envarar envarbascar envaronar envedijar
  envegar enverar enverdecer envergar envesar enviciar envidar enviejar envigar envilortar
  envinagrar envinar envirar enviscar enviudar enyerbar enyugar enzainar enzalamar enzoquetar
  enzunchar enzurdecer enzurizar enzurronar epilogar epitimar epitomar equidistar equiponderar
  equivaler erar ergotizar erisipelar erogar errar eructar erupcionar erutar esbarar esbarizar
  esbatimentar esblencar esborregar esbrencar escabechar escabrosear escabuchar escabullar escachar
  escacharrar escachifollar escaecer escafilar escagarruzar escalabrar escaldufar escalecer escalfar
  escalfecer escaliar escalonar escamar escamochar escamochear escamondar escamonear escamotar
  escampar escamujar escanciar escandallar escantillar escaquear escarabajear escaramucear
  escaramuzar escarapelar escarcear escarchar escarcuñar escardar escardillar escarear escariar
  escarificar escarizar escarmenar escarolar escarpar escarranchar escarzar escavanar escavar
  escavillar escayolar escañar escindir escintilar esclafar esclerosar escobazar escobillar escocar
  escodar escofinar escoliar escollar escomar escombrar escomer esconzar escopetear escoplear
  escorar escorchar escoriar escorzar escosar escoscar escotar escotorrar escozar escrupulizar
  escuadrar escuadronar escuderear escudillar esculcar escullar escullir escurar esdrujulizar
  esfacelar esfogar esfolar esfornecinar esforrocinar esfoyar esfuminar esgarrar esgonzar
  esguardamillar esguazar esguilar eslabonar esmerilar esmorecer esmuir esmuñir espachurrar espaciar
  espadañar espadillar espalar espaldear espaldonar espalmar esparragar esparramar esparrancar
  espartar esparvar espatarrar españolar españolear españolizar espedazar espejar espejear espelotar
  espelucar espeluzar espeluznar esperanzar esperezar espergurar espernancar espichar espigar
  espinochar espirar espiritar espiritualizar espitar esplender espoliar espolinar espolvorizar
  espontanear esportear esporular espulgar espumajear espumar espurrear espurriar espurrir esputar
  esquebrajar esquejar esquematizar esquiciar esquifar esquilar esquinar esquinzar esquitar
  establear estabular estacar estadificar estallar estambrar estampillar estandardizar estandarizar
  estantalar estaquear estaquillar estarcir estatificar estatuar estatuir estañar esterar
  estereotipar estezar estibar estilar estipendiar estipticar estipular estirajar estirazar estofar
  estomagar estordir estornudar estovar estozar estozolar estragar estraperlear estratificar
  estresar estribar estridular estropajear estrumpir estucar estuchar estufar estuprar esturar
  esturdir esturgar esturrear esvarar eterizar etimologizar eutrofizar evanecer evanescer evaporizar
  evolucionar excandecer excarcelar excepcionar exclamar exclaustrar excogitar excoriar excrementar
  excretar execrar exentar exfoliar exhumar existimar exorar exornar expansionar expatriar
  expectorar expedientar expirar explanar explicotear explosionar expugnar expurgar externalizar
  extornar extranjerizar extravasar extravenar extremar extrudir exuberar exudar exulcerar exultar
  ezquerdear fabular fachear fachendear factorizar faenar falcar faldear fallecer falsar faltar
  fanatizar fanfarrear fanfarronear farabustear farachar farandulear fardar farfullar farolear
  farrear farsantear fañar fecundizar fedegar federar felpar felpear femar fenecer fenicar feriar
  fermentar ferretear ferrificar fervorar fervorizar festinar festonar festonear feudar fiambrar
  fibrilar fieltrar figurear filar filiar filosofar finar fincar finchar finiquitar fintar fintear
  fisgar fisgonear fisionar fisurar fizar flagrar flamear flaquear flechar fletar fletear flirtear
  flocular flojear florar flordelisar florear florecer floretear florlisar fluidificar fluir
  focalizar fogarear fogarizar forcatear forcejar forcejear forestar forigar fornicar fornir
  forrajear fosforecer fosforescer fosilizar fotograbar fotutear fracasar fradar fraguar frailear
  frangir frangollar franjar frasear fratasar fraternizar fregotear frenetizar frenillar fresar
  fretar frezar fricar frisar fritar frivolizar frogar fructificar fruir fruncir frutar frutecer
  fucilar fufar fulgir fulgurar funcionar fungir fustigar fuñar fuñicar gafar gaguear galantear
  galardonar galguear galibar gallar gallardear gallear gallofar gallofear galonear galopar galopear
  galuchar galvanizar gambetear gamitar gandujar gandulear gangrenar ganguear gansear garabatear
  garantir garapiñar garbar garbear garbillar garfear gargajear gargantear gargarear gargarizar
  garlar garrafiñar garramar garrapatear garrapiñar garrar garrear garrir garrochar garrochear
  gasear gasificar gatear gauchear gayar gazmiar gaznar gañir geminar gemiquear gentilizar
  germanizar germinar gestear gibar gimotear gitanear glasear globalizar glotonear gofrar golfear
  golletear golmajear golosear golosinar golosinear golosmear golpetear goncear gongorizar gorgojar
  gorgorear gorgoritear gorgotear gorjear gormar gorrear gorronear gotear gracejar gradar graficar
  grajear gramar gramatiquear granallar granar granizar grapar gratar gratular gravitar graznar
  grecizar greguizar grietar grietear grifar grillar grisear groar gruir grujir gruñir guachapear
  guachar guachinear guadañar guadrapear gualdrapear guantear guapear guarir guarnecer guarnicionar
  guarnir guarrear guasear guataquear guayar guerrear guerrillear guillar guinchar guindar guipar
  guitar guitonear guizgar gulusmear gurruñar gusanear hachar hachear halar halconear haldear
  hamaquear hambrear haraganear harbar harbullar harinear harmonizar harnear haronear harrear hatear
  hebetar hebillar helear helenizar hembrear henificar herbajar herbajear herbecer herbolar
  herborizar hermandar hermanear hermanecer hermetizar hermosear herniar herrenar herretear
  herrumbrar herver hesitar hespir hibernar higienizar hijuelar hilar himpar himplar hinchir hinojar
  hipar hiperbolizar hiperestesiar hipertrofiar hipotecar hirmar hisopar hisopear hispanizar hispir
  historificar hitar hiñir hocicar hociquear hojaldrar hojecer holear holgazanear hombrear hondear
  honestar honorar honorificar hopar hopear hormiguear hormiguillar hornaguear horquillar horrar
  horripilar hozar huachar huaquear huchear huevar humanar humar humear humectar humidificar
  huracanar hurgonear hurguetear huronear husmar idiotizar ijadear ilegitimar iludir imanar imantar
  imbricar impender imperar impersonalizar impetrar implar imprecar imprimar improperar impurificar
  incardinar incautar incidir inclaustrar incoar incrasar incubar incumbir incurrir incursionar
  incurvar incusar indexar indiciar indigestar indilgar indinar indisciplinar indizar indoctrinar
  industriar inebriar infamar infartar infeccionar infestar infeudar infibular inficionar infirmar
  inflamar infrautilizar infravalorar infurtir infuscar ingletear ingurgitar inicializar inmigrar
  inquinar insacular insalivar insculpir inseminar insidiar insistir insolar insolentar insonorizar
  instigar instilar instrumentalizar insubordinar insudar insumir insurgir insurreccionar inteligir
  intensar interaccionar intercar interceder interdecir interfoliar interinar interlinear
  intermediar intermitir interpaginar interpolar interprender interviuvar intestar intimar intitular
  intricar intrincar intrusar intubar inutilizar invaginar invernar inveterar invigilar involucionar
  ionizar irisar ironizar irreverenciar irrigar irrogar irruir irrumpir islamizar italianizar iterar
  ivernar izquierdear jabalconar jabalonar jabardear jabonar jabrir jacarear jadear jadiar jaezar
  jaharrar jalbegar jalonar jamar jambrar jamurar jaquear jarabear jaranear jarbar jarciar jaricar
  jaropar jaropear jarrar jarrear jarretar jasar jaspear jedar jeremiquear jeringar jesusear jetar
  jijear jimplar jinetear jinglar jirpear jitar jocotear jonjabar jopar jopear jornalar jornalear
  joropear judicializar juerguear juguetear jujear julepear jumar juncir juramentar justar justiciar
  justipreciar juvenecer juñir labializar laborar laborear lacear lacrar lactar ladear ladrar
  ladronear lagarear lagotear lagrimar lagrimear laicizar lamber lambiscar lambisquear lambrucear
  lambucear lamiscar lampacear lampar lampear lamprear lancear lancinar languidecer lapidificar
  laquear lardar lardear lascar lastar lastrar lateralizar latiguear latinar latinear latinizar
  latir latrocinar laudar laurear lavotear laxar layar lazar lañar legislar legrar lenificar lenizar
  lentecer lentificar lerdear letificar leudar levar levigar levitar lexicalizar leñar leñatear
  libar liberalizar librear licuar lignificar limosnear lincear lisiar listar listonar litar litigar
  liudar lividecer lixiviar llagar llamear llanear llapar lleudar lloriquear loar lobear lobreguecer
  logrear lombardear lomear loquear losar lotear lozanear lozanecer lubrificar luchar lucrar
  lucubrar ludiar ludir luir lujar lujuriar luxar macadamizar macanear macar macear macerar machar
  machear machetear machihembrar machucar macizar macollar madrear madrigalizar madrugar
  maestralizar maestrear magancear magnetizar magostar mahometizar majadear majaderear malcasar
  malcomer malear maleducar maleficiar malhumorar maliciar malignar malignizar malingrar mallar
  mallugar malmeter maloquear malparar malparir malrotar malsinar malsonar maltear maltraer
  malvender malversar malvezar malvivir mampostear mampresar mamujar mamullar mancar mancillar
  mancipar mancomunar mandilar mandrilar manducar manear manganear mangar manguear maniobrar manir
  manjolar manojear manotear manquear mantornar manufacturar manumitir manuscribir manutener mapear
  maquear maquetar maquilar maquinar maquinizar marañar marcear marcenar marchamar marchitar marcir
  margar margenar maridar marinar marinear mariposear mariscar marizar marlotar marmotear marmullar
  marramizar marranear marrar marrear marrullar martillar masar mascar mascarar mascujar masificar
  matear materializar maternizar matraquear matrimoniar matutear maular maximizar mayar mayear
  mayordomear mazar maznar mazonear mañanear mañear mañerear mañosear mecanizar mecatear mediar
  medicalizar medicinar medrar mejer melancolizar melificar melindrear melindrizar mellar memorar
  menar menguar menoscabar mensurar menudear merar mercadear mercantilizar mercar mercerizar
  merendillar meritar merodear mesar mestizar mesurar metaforizar metalizar metamorfosear metatizar
  meteorizar metodizar metrificar mezcalear mezquinar miagar miañar microfilmar migar migrar
  milagrear militarizar mimbrar mimbrear mindanguear mineralizar miniar ministrar minorar
  minusvalorar minutar mirificar mirlar misar miserear misionar mistar mistificar misturar mitrar
  mixtificar mixturar mocar mocear mochar modelizar moderar modorrar mofar moflear mohatrar mohecer
  mojonar moldar moldurar molificar molinetear mollear mollificar mollinear molliznar molliznear
  molturar momear momificar monear monedar monedear monetizar monitorear monitorizar monologar
  monoptongar montanear montantear montazgar montear monumentalizar moquear moquetear moquitear
  moralizar morar morcar mordacear mordicar mordiscar morigerar mormullar morrear moscar moscardear
  mosconear mostear motear motejar motilar motorizar muchachear mueblar muescar muflir mugar mugir
  muir mulatear mulatizar mullicar mullir multicopiar mundanear mundificar municionar municipalizar
  muquir murar murciar murmujear murmullar murriar musir mustiar mutar mutilar muñequear muñir
  nacionalizar nadar nafrar nalguear namorar nancear nanear nantar narcotizar nasalizar naturalizar
  naufragar nausear navajear navegar neblinear nebulizar necear negrear negrecer negregar negreguear
  nerviar nesgar neviscar nidificar nielar nimbar ningunear niquelar nitrar niñear noctambular
  nominalizar nordestear noroestear nortear noruestear novelar novelizar noviar obcecar obispar
  obliterar obnubilar obrar obscurecer obstar obstruir obtemperar ochavar ociar ocluir octavar
  oficiar ofuscar ojalar ojetear okupar olear oliscar olismear olorizar ominar oncear ondear ondular
  onecer opacar opalizar opilar opinar opositar oprobiar optar optimar opugnar orar orbitar orejear
  orificar orinecer orlar ornamentar ornar ornear orquestar orvallar orzar oscilar osear osificar
  otilar otoñar ovalar ovar ovillar oxear oxidar oxigenar paccionar pacer padrear paganizar paginar
  pairar pajarear pajear paladear palanganear palanquear palatalizar palear palenquear paletear
  palidecer paliquear pallaquear palmotear palomear palotear palpitar paluchear pambacear pampear
  panadear pandar pandear panderetear panegirizar panificar pantallear papar papear papelear
  papeletear papeletizar papelonear paporrear paporretear paquear paquetear parabolizar paragonar
  paralelar paraliticar paralogizar paramentar parametrizar parangonar parasitar parchar parchear
  parcializar pardear parear parificar parlamentar parlar parlotear parpadear parpar parquear
  parrafear parrandear parrar partear particionar particularizar parvificar pasamanar pasaportar
  pasquinar pastar pastear pastelear pasterizar pasteurizar pastorear patalear patinar patiquebrar
  patronear patullar pausar pautar pavimentar pavonar pavordear payar pañetar pecar pechar pecorear
  pectar pedalear pedantear pedorrear peer pegotear peguntar pelambrar pelechar peligrar pelotear
  pelotudear peluquear penar pendejear pendenciar pender pendonear pendrar penitenciar pepenar
  peraltar perchar perchonar percochar percollar percudir percutir perdigar perdurar perecear
  perecer peregrinar perennizar perfilar perfumear periclitar perifonear perifrasear perimir
  periquear peritar perjurar perlar perlongar permanecer permear pernear pernoctar pernotar perorar
  perseverar persistir personificar pertenecer pertrechar pervivir pervulgar pespuntar pespuntear
  pesquisar pestañear petar petardear peticionar petrificar petrolear peñerar piafar pialar picanear
  picardear picarizar pichar pichulear picudear pifiar pigmentar pignorar pillear pilotar pilotear
  pimplar pimpollear pimpollecer pindonguear pingar pintarrajar pintarrajear pintear pintiparar
  pintonear pintorrear pinzar piolar pipar pipetear piratear pircar pirquinear pirrar piruetear
  pisonear pispar pistar pitorrear piular pivotar pizcar piñonear placar placear plagar planchear
  plantificar plantillar plastecer plastificar platear platinar plañir pleitear plisar plomar
  plomear plotear plumear pluralizar pobretear podrecer podrir poetizar polcar polemizar policromar
  polinizar politiquear pollear pololear poltronizar polvificar polvorear polvorizar pompear
  pomponear pontear pontificar popar popularizar pordiosear porfirizar porgar porracear porrear
  portazgar portear postear postilar postinear potar potrear poyar prebendar precaucionar
  precautelar preciar precintar preconizar preconocer predefinir predestinar predeterminar
  predominar preexistir prefigurar prefijar prefinir pregustar prejuzgar prelucir preludiar
  premeditar premostrar premunir prendar prenotar prenunciar preordinar preponderar preponer
  preposterar presagiar prescindir preseleccionar presidiar presurizar preterir pretermitir
  preternaturalizar pretextar prevalecer prevaler prevaricar primar primear primorear principiar
  procrastinar proejar profazar profetizar profundar progresar proliferar prolijear promanar
  promediar promesar promiscuar propalar propender prorratear prorrumpir prosear prosificar
  prospectar prosperar prosternar protestar protocolizar provechar provenir providenciar pubescer
  pudelar puentear pugnar pujar pulimentar pulsear pulular punchar puncionar pungir punir puntar
  puntear puntisecar puntualizar punzar pupar purear purpurar purpurear purrir putañear puyar
  quebrajar quejumbrar querochar quesear quietar quilatar quilificar quillotrar quimerear quimerizar
  quimificar quinchar quinolear quintaesenciar quintar quintuplicar quistar quiñar rabear rabiar
  rabiatar rabilar rabosear rabotear rachar rachear racimar raciocinar racionar radiodifundir rafear
  ralbar ralear ralentizar ramalear ramificar ramonear rampar ranchar ranchear ranciar ranurar
  rapiñar raposear rapuzar raquear rarear rarificar rasar rascuñar rasguear rasmillar raspear
  rasquetear rastillar rastrallar rastrar rastrear rastrillar rastrojar rastrojear ratear ratigar
  ratinar ratonar reabrir reabsorber reaccionar reacuñar reagravar realegrar realimentar realquilar
  realzar reamar reaparecer rearar reargüir reasignar reasumir reatar rebalsar rebanear rebinar
  rebitar reblar rebobinar rebombar rebordear rebotar rebramar rebrincar rebrotar rebudiar rebufar
  rebujar rebullir rebumbar reburujar rebuscar rebutir rebuznar recadar recaer recalar recalcitrar
  recalzar recamar recambiar recapacitar recapitular recapturar recatear recatonear recauchar
  recauchutar recavar recebar recechar recejar recelar receptar recercar recesar rechiflar rechinar
  rechistar rechizar recidivar recinchar reciprocar reclinar recochinear recodar recombinar recomer
  reconcomer recondenar reconstituir reconvalecer recorvar recoser recovar recrecer recrudecer
  recrujir recruzar rectar rectorar recuadrar recudir recuestar recular recurar recuñar redar
  redargüir redecir redescubrir redhibir rediezmar redilar redilear redirigir redoblar redoblegar
  redolar redondear redorar redrojar redundar reduplicar reedificar reembarcar reencauchar
  reencuadernar reenganchar reengendrar reensayar reenvidar reestrenar reexaminar reexportar
  referenciar refigurar refinar refirmar refitolear reflectar reflorecer refluir refocilar
  reformular refractar refrentar refreír refringir refulgir refundar refunfuñar regabinar regacear
  regatonear regazar regañir regentar regentear regletear regolfar regostar regraciar regruñir
  reguardar reguilar regularizar regurgitar rehartar rehelear rehenchir rehoyar rehumedecer rehurtar
  reimportar reincidir reingresar reinventar rejacar rejitar rejonear rejuntar relabrar relamer
  relampaguear relavar relazar relejar relentecer relievar religar relimar relimpiar relinchar
  relingar rellanar reluchar relucir relumbrar relvar remallar remanar remandar remanecer remangar
  remansar remar rembolsar remecer remedar remejer remellar remembrar remesar remilgar remirar
  remodelar remoldar remolinar remolinear remolonear remondar remosquear remostar remostecer
  rempujar remudar remudiar remugar remullir remusgar renacer rendar renegrear rengar renguear
  renquear renvalsar reobrar reoctavar reorientar repacer repagar repanchigar repantigar repapilar
  repastar repatear repechar repeinar repelar repellar repentizar repercudir repesar repicotear
  repinar repintar repiquetear repisar repizcar repletar repodar repollar reportear reposar repostar
  repoyar repreguntar reprehender represar repropiar reptar repuchar repudrir repujar repulgar
  repulir repulsar repuntar repurgar reputar requintar resaber resabiar resalir resallar resaludar
  resanar rescaldar rescoldar resellar residenciar residir resinar resinificar resisar resobar
  resobrar resolgar resoplar resorber respectar respeluzar respigar respingar resplandecer responsar
  responsear resquebrajar resquemar resquilar restallar restañar restear restribar restriñir resudar
  resurgir resurtir retacar retachar retajar retallar retallecer retasar retazar retejar retejer
  retesar retestinar retinar retinglar retiñir retobar retoricar retortijar retozar retoñar
  retoñecer retractilar retraducir retrancar retranquear retrechar retrepar retrillar retroalimentar
  retroceder retrogradar retrovender retrucar retumbar retundir revalorizar revejecer reveler
  revenar revenir reverberar reverdecer revesar revezar revidar revindicar revirar revistar
  revivificar revolear revolotear revotar reyar rezagar rezongar rezonglar rezumar rezurcir ribetear
  rielar rilar rimbombar ringar riostrar ripiar riscar risotear ritmar rivalizar roblar roblonar
  roborar rochar rodajear rodrigar rojear rolar roldar rollar romadizar romanar romancear romanear
  romanizar romanzar roncar roncear ronchar ronquear ronronear ronzar rorar rosar roscar rosear
  rosigar rosquear rostir rotar roznar roñar rubificar ruchar rufianear rugar rugir ruinar rular
  rumbar rumbear rumorar rumorear runflar runrunear rusentar rusificar rusticar rustir rustrir rutar
  rutilar ruñar sabanear sabatizar sablear sacarificar sachar sacramentar saetar saetear sahornar
  sainetear sajar sajelar salabardear salariar salear salificar salivar sallar salmar salmear
  salmodiar salmuerar salomar salpresar salpullir salsear sambenitar samuelear samurrar sancochar
  sanguificar sanjar saponificar sargentear sarpullir satinar satirizar secretear sedear sedimentar
  seguetear segundar seisavar semblantear semejar senderar senderear septuplicar seranear seriar
  sermonear serpear serpentear serpollar serruchar serviciar sesear sesionar sestear setenar sexar
  sextavar sextuplicar sexualizar señolear señorear sigilar silabar silabear silbar silgar silogizar
  siluetar siluetear simbolizar simpatizar sinalefar sincopar sincopizar singar singlar sinterizar
  sirgar sisar sisear soalzar soasar sobajar sobajear sobarcar soberanear sobradar sobrar sobrasar
  sobreabundar sobreaguar sobrealimentar sobrealzar sobrearar sobreasar sobreañadir sobrebarrer
  sobrebeber sobrecenar sobrecrecer sobrecurar sobredorar sobreedificar sobreexceder sobreexcitar
  sobreganar sobregirar sobreimprimir sobrellavar sobrellenar sobrenadar sobrepintar sobrepujar
  sobresalir sobresanar sobrescribir sobrestimar sobrevenir sobrevivir sobrexceder sobrexcitar
  socaliñar socalzar socapar socarrar socolar sofaldar sofisticar soflamar soguear solacear solapar
  solapear solear solemnizar solevantar solevar solfear solidar solidificar soliloquiar soliviar
  sollamar sollispar sollozar solmenar somarrar sombrar somorgujar somormujar sompesar sonajear
  sondar sonetear sonetizar sonochar sonorizar sonrojear sonrosar sonrosear sonsañar sopalancar
  sopapear sopar sopear sopetear soplonear sopuntar sornar sorrabar sorrapar sorrapear sosañar
  sospechar sospesar sotanear sotaventar sotaventear sovietizar subalternar subdelegar subdistinguir
  suberificar subintrar subministrar subscribir subsistir substanciar substantivar substraer
  subtitular subvenir subyacer sucintar sucumbir sudar sufocar sufragar sulfatar sulfurar
  superabundar supervalorar supervenir suportar supurar suputar surdir surgir suspirar sustantivar
  sutilizar tabalear tabellar tabicar tablear tabletear tacañear tachonar taconear tafiletear
  tagarotear taimar tajar talionar tallecer talonear tamborear tamborilear tamboritear tancar
  tandear tangar tangir taperujar tapirujar tapiscar tapujar taracear tarar tarascar tarazar tardear
  tardecer tarifar tarjar tarjetear tarrascar tartajear tartalear tartamudear tartarizar tascar
  tasquear tatarear taucar tazar tañar tañer teatralizar techar teclear tecnificar televisar
  temblequear tembletear tembliquear tempanar temperar tempestear temporalizar temporejar temporizar
  tempranear tenacear tentalear teologizar teorizar tercerear terciar terquear terraplenar terrear
  terrecer tersar tertuliar tesar tesaurizar testear testificar tetar texturizar tibiar tillar
  timbrar timonear timpanizar tincar tindalizar tintar tintinar tintinear tinturar tiramollar
  tiranizar tiritar titar titear titilar titiritar titubar titubear titularizar titulizar tizonear
  toar toldar tonar tonsurar tontear topear topetar tornasolar tornear torrar torrear tortear toser
  tosigar toxicar tozar trabucar tractorar tractorear trafagar traficar trafulcar tragonear trajear
  trajelar trajinar tramar tramontar trampear trancar tranquear tranquilar transaccionar transar
  transbordar transcurrir transflorar transflorear transfretar transigir transitar translimitar
  transliterar translucir transmigrar transmontar transmudar transparentar transpirar transponer
  transubstanciar transvasar tranzar trapacear trapalear trapazar trapear trapichear trapisondear
  traquear traquetear trasbocar trasbordar trascartar trasconejar trascribir trascurrir trasdoblar
  trasdosar trasdosear trasechar traseñalar trasfigurar trasflorar trasflorear trasfretar trasfundir
  trasgredir trashojar trashumar traslapar trasloar traslucir traslumbrar trasmatar trasmañanar
  trasmigrar trasminar trasmochar trasmontar trasmudar trasmutar trasnombrar trasoír traspalar
  traspalear traspapelar trasparecer trasparentar traspeinar traspellar traspillar traspintar
  traspirar trasquilar trasroscar trastabillar trastear trastejar trastesar trastrabar trastrabillar
  trastumbar trasudar trasuntar trasvenar trasvinar traumatizar travesear trazumar trebejar trechear
  trefilar tremar tremer tremolar trencillar trepanar trepidar tresdoblar tribuir tricotar trifurcar
  trillar trinar trinchar tripartir triptongar tripudiar trisar triscar trisecar triunfar trizar
  trociscar trompar trompear trompetear trompicar troncar tronchar tronerar tronquear tronzar
  troquelar trotar trovar trucar truhanear trujamanear trullar truncar tuitear tullir tumultuar
  tunantear tunar tundear tundir tunear tupir turibular turificar turrar tusar tusturrar tutorar
  tutorizar ulular umbralar undular unimismar unisonar univocar upar urajear urdir urgir usurar
  usurear uñir vacar vacilar vagabundear vagamundear vaguear vahar vahear valladear valorear valsar
  vanear vaporar vaporear vaporizar vapular vaquear varar varear varetear varraquear vegetar
  velarizar velejar velicar vendimiar ventajear ventanear ventear ventiscar ventisquear ventosear
  veranar veranear verbalizar verbenear verberar verdear verdecer verdeguear verguear verilear
  verraquear verruguetar versar versear versificar versionar vertebrar verticalizar vetear vezar
  viajar viaticar viborear vibrar vichar viciar victimar victorear vigilar vigorar vilipendiar
  viltrotear vindicar virilizar visar visear visibilizar vistear vitar vitrificar vituallar
  vivaquear vocalizar vocear vociferar volatilizar volatizar volear volitar volquear voltejear
  vosear voznar vulcanizar vulgarizar xerocopiar yacer yapar yerbear yermar yodurar yuxtaponer
  zabordar zaboyar zabucar zabullir zabuquear zacear zahondar zahorar zahoriar zalear zallar
  zambucar zaminar zampear zampuzar zancadillear zancajear zanganear zangarrear zangolotear
  zangotear zanquear zapar zaparrastrar zapatear zapear zapuzar zaquear zarabutear zaracear
  zaragatear zaragutear zarandar zarcear zarpar zarpear zascandilear zigzaguear zocatear zollipar
  zonificar zoquetear zorrear zozobrar zulacar zulaquear zullar zumacar zunchar zurdear zurdir
  zurear zurrir zurruscar zuñir ñangotar)
  (V ($COST 2)))
((arreciar piar reinar ruar) (V ($COST 2)) (V (CHANGE ACCENT) ($COST 2)))
((estregar soterrar) (V ($COST 2)) (V (CHANGE IE) ($COST 2)))
((aforar asolar desencovar encovar engrosar enrocar) (V ($COST 2)) (V (CHANGE UE) ($COST 2)))
((abaratar aborrecer abortar abotonar abrillantar abrogar abroncar abuchear acallar acaparar
  acaudillar accionar aceitar acelerar achatar achicharrar achinar achuchar acobardar acompasar
  acondicionar acotar activar acuciar acumular acuñar adecentar adjetivar adobar adosar adueñar
  adulterar afanar afilar afincar afligir aflorar afrentar afrontar agasajar agendar aglutinar
  agraciar agradar agravar agraviar agudizar aguijar agujerear ahondar ahuecar ahuyentar ajusticiar
  alancear alborotar alegar alienar allegar almacenar alobar alternar amagar amalgamar amamantar
  amansar amenguar amenizar amilanar aminorar amistar amodorrar amontonar amortajar amortiguar
  amortizar amotinar amplificar amueblar anegar anestesiar anexionar anhelar aniquilar anquilosar
  apachurrar apalancar apalear aparcar aparecer aparentar apasionar apañar apegar apellidar apenar
  apersonar apiadar apilar aplazar aporrear aprehender apretujar aprovisionar apuntalar apuntillar
  aquilatar arborizar archivar arengar armonizar aromatizar arrasar arredrar arremangar arrinconar
  arrogar arrostrar arrugar arrumbar asaetear asear aseverar asilar asolear aspirar atemperar
  aterrorizar atesorar atestiguar atinar atornillar atragantar atrancar atrasar atrincherar aturdir
  atusar auditar aureolar ausentar autoajustar autocensurar autoconvencer autodefinir autodestruir
  autodeterminar autoimponer autolesionar automatizar automedicar avalar avanzar avasallar aventurar
  añorar babosear bambolear banderillear barajar barnizar barrear barrenar barruntar batear
  beatificar bisbisar bizquear blandir blindar bombear bordear brincar brotar cabecear cabrear
  cachear cachondear calcinar calibrar calumniar camelar caminar camuflar canonizar capar capear
  capitalizar capitanear carcajear cardar carear cartear castañetear castrar catalizar catapultar
  catar catear categorizar catequizar cauterizar cautivar cavar celar censar cercenar chalar
  chapuzar charlar chequear chiflar chinchar chivar chupetear chutar cicatrizar circundar civilizar
  clarificar clausurar clonar coaccionar coartar cobijar codear codiciar codificar coimear colapsar
  coleccionar colectar colonizar colorear columpiar comandar comercializar cometer compactar
  compaginar compatibilizar compeler compenetrar compilar compulsar computar concienciar concluir
  conculcar condensar condimentar condonar confeccionar configurar congraciar congratular congregar
  conjugar conjuntar conjurar conllevar conmemorar conmocionar conmutar consignar consolidar
  constatar consumar contabilizar contonear contraer contraponer contrapuntear contrarrestar
  contrastar convalidar copar corear cornear corretear corroborar corromper cortocircuitar cosechar
  coser cotejar cremar crispar cristianar cuadriplicar cuantificar cubicar cuerear culminar cundir
  curiosear currar datar debilitar declinar decodificar decomisar decretar defenestrar deformar
  deglutir degradar degustar delatar deleitar deletrear delimitar delinear demarcar dementar
  denominar denotar depilar deplorar deponer deportar depositar depredar deprimir derivar derogar
  derribar derrocar derrochar derruir derrumbar desabrochar desacostumbrar desactivar desaforar
  desagradar desagraviar desaguar desairar desalar desamontonar desamparar desaparecer desapartar
  desaprovechar desarbolar desarraigar desarticular desasir desasnar desatar desayunar desbaratar
  desbloquear desbocar desbordar desbrozar descabalgar descalzar descansar descarozar descartar
  descifrar desclasificar descolonizar descomponer descomprimir descongelar descontaminar
  descontrolar desconvocar descorazonar descuidar desdecir desdeñar desdoblar desechar desembarazar
  desembarcar desempaquetar desenchufar desenfundar desenganchar desenredar desenroscar
  desequilibrar desesperanzar desesperar desestabilizar desestimar desestimular desestructurar
  desfigurar desgajar desglosar desgraciar desgrasar desguazar desheredar deshidratar desilusionar
  desintegrar desinteresar desintoxicar desligar deslindar deslomar desmantelar desmaquillar
  desmarcar desmayar desmerecer desminar desmitificar desmontar desmoralizar desmoronar desnucar
  desobstruir desorientar desoír despabilar despachar despedazar desperdiciar desperezar despeñar
  despiezar desplacer desplomar desplumar desposar desprestigiar despuntar desquiciar desquitar
  destapar destazar destilar destripar destronar desvalijar desvanecer desvenar desvirgar desvivir
  detentar devanar devastar diagnosticar difundir dignar dignificar dilapidar dilucidar dimir
  dinamitar dinamizar dirimir discriminar disecar disgregar disipar distorsionar divinar divinizar
  divorciar divulgar diñar doctorar domeñar domiciliar dosificar dramatizar dulcificar duplicar
  edificar editar edulcorar ejemplificar ejercer eludir emancipar embalar embarazar embarrar
  embarullar embaucar embeber embelesar emborronar emboscar embrollar embrujar embutir emitir
  empacar empantanar empapelar empastar empatar empañar empecinar empeorar empequeñecer empinar
  emplatar empollar empolvar empozar emprender empuñar emular enaltecer encabezar encabronar encamar
  encaprichar encarar encarecer encariñar encarnar encarpetar encasillar encasquetar encastillar
  encausar enceguecer encelar encerar enchufar encimar enclaustrar encolar encolerizar encomiar
  enconar enconchar encorsetar encuadernar encubrir encumbrar endeudar endiosar endiñar enervar
  enfangar enfatizar enfermar enfilar enfrascar enfundar engalanar engarzar engatusar englobar
  engordar engrandecer engrasar engreír engullir enharinar enhebrar enjaular enjugar enlatar enlodar
  enloquecer enmarañar enmarcar enmascarar enrolar enroscar enrostrar ensalzar ensamblar ensartar
  ensayar ensañar ensombrecer ensordecer enternecer entibiar entonar entorpecer entrampar entreabrir
  entrechocar entrecruzar entrelazar entremezclar entreverar entristecer entrometer entronizar
  entubar enturbiar enunciar envanecer envasar envejecer enyesar enzarzar erosionar erradicar
  esbozar escabullir escaldar escandir escanear escarbar escarnecer escasear escatimar escenificar
  esclarecer escolarizar escriturar esculpir esgrimir esmaltar esnifar espabilar espadar espolear
  esponjar esposar esquilmar estafar estampar esterilizar estigmatizar estilizar estoquear
  estructurar eternizar evangelizar evaporar evidenciar eviscerar exacerbar excavar excomulgar
  exhalar expeler expender explayar explicitar expoliar exportar expropiar exteriorizar extractar
  extradir extraditar extralimitar extrapolar eyacular facturar facultar fagocitar falsear
  falsificar fantasear fechar fecundar fertilizar filetear filtrar finalizar fiscalizar flanquear
  flexibilizar flotar foguear fomentar fondear formalizar formatear fortificar fotocopiar fraccionar
  fracturar friccionar fumigar fundamentar fundar generalizar gestar gestionar glosar golear granear
  gratinar gravar guarecer guillotinar guisar hacinar hechizar hidratar hilvanar hinchar historiar
  hojear homogeneizar homogenizar hostilizar humanizar idealizar idear idolatrar imbuir impacientar
  impeler impermeabilizar implementar implorar imposibilitar impostar improvisar impugnar inaugurar
  incentivar incinerar incomunicar incordiar incriminar incumplir indagar indultar industrializar
  inflar informatizar infringir inhalar inhumar inmiscuir inmolar inmunizar inmutar innovar
  insensibilizar instaurar institucionalizar instituir instrumentar insuflar intelectualizar
  intensificar intercalar internacionalizar interponer intervenir intoxicar irradiar jactar jalear
  jerarquizar jorobar lacerar lapidar lastimar legalizar legitimar lesionar libertar licenciar
  licitar liderar lidiar lijar limar liofilizar liquidar lisonjear llavear lloviznar lograr lubricar
  madurar magnificar magrear magullar malbaratar malgastar malograr malquistar manar mangonear
  maniatar mantear maravillar marear marginar mascullar masturbar matizar matricular mechar
  mediatizar medicar memorizar mendigar menear menospreciar mentalizar mermar mimetizar minar
  minimizar mitificar mitigar modelar modificar mondar monopolizar mosquear multar murmurar musitar
  negociar neutralizar nivelar nominar noquear normalizar noticiar novar nublar numerar obedecer
  objetar objetivar obsesionar obstaculizar obstinar obturar obviar ocurrir ofertar oficializar
  ojear omitir optimizar ordeñar orear originar orillar orinar oscurecer ostentar otear ovacionar
  pacificar pactar padecer parapetar parcelar parir parodiar patear patentar patentizar patrocinar
  patrullar pavonear pechear pelear penalizar pensionar percatar perfeccionar pergeñar permutar
  perpetrar persignar personalizar personar pescar pincelar pirar pitar plagiar planchar planear
  planificar plasmar polarizar politizar ponderar pormenorizar posar posesionar posicionar postergar
  postrar postular potabilizar potenciar practicar precaver preceder precisar predisponer pregonar
  prensar prescribir presenciar presidir prestigiar presumir presuponer presupuestar preñar pringar
  priorizar privatizar privilegiar procesar procrear prodigar profanar profesar profesionalizar
  profundizar programar prologar promulgar pronosticar propagar propasar propugnar propulsar
  prorrogar proscribir protagonizar provocar pulir pulverizar purgar putear quebrantar querellar
  racanear racionalizar radiar radicalizar radicar raer rallar rapar rasguñar raspar rayar razonar
  reactivar readmitir reafirmar reajustar rearmar reavivar rebanar rebatir rebañar reblandecer
  rebosar rebozar recabar recargar recatar recaudar recolectar reconquistar reconsiderar recopilar
  recurrir recusar redactar redistribuir reeditar reembolsar reencarnar reescribir reestructurar
  refaccionar reflexionar reflotar reforestar refrenar refrendar refrigerar refutar regañar
  regenerar reglamentar regodear reimplantar reimprimir reiniciar reinstalar rejuvenecer relanzar
  relativizar releer relevar remachar remediar rememorar remeter remojar remolcar remozar remplazar
  remunerar rentar renunciar reorganizar repatriar repeler repercutir repescar repicar replantar
  repugnar requisar resaltar resbalar rescindir resecar reseñar resguardar respirar restringir
  resucitar resultar retacear retardar retomar retornar retractar retraer retransmitir retrasar
  reutilizar revalidar revender reverenciar revitalizar revocar revolucionar rifar rimar rizar
  robustecer roturar rubricar rucar rumiar saborear sabotear sacralizar salcochar saldar sanar
  sanear santificar santiguar saturar sazonar secretar secuenciar secularizar sedar segmentar
  segregar sentenciar sesgar señalizar signar simular simultanear sincerar sincronizar sindicar
  singularizar sintonizar sistematizar sitiar sobrecargar sobrellevar sobreseer socializar sodomizar
  sofrenar sojuzgar solazar soliviantar solventar sombrear sonreír sonrojar sopesar sortear soslayar
  subastar subdividir subestimar sublimar subrogar subsanar subsidiar substituir subsumir
  subvencionar subyugar succionar sufrir suicidar supeditar supervisar suponer sustanciar suturar
  tambalear tamizar tanguear tapiar tapizar taponar tararear tardar tasar telefonear tensar
  tergiversar testar testimoniar tijeretear timar tipificar tiznar tonificar topar toquetear torear
  torpedear totalizar trabar transcribir transfigurar transfundir transgredir transmutar trasnochar
  trasplantar trasponer trasportar trastocar trasvasar trenzar triplicar tripular trivializar trozar
  trufar ufanar ulcerar ultimar ultrajar uncir ungir uniformar universalizar urbanizar vadear
  validar valorizar vanagloriar vapulear vaticinar vedar vejar venerar verificar vetar vidriar
  vigorizar virar visionar vislumbrar vitorear vituperar vivificar votar vulnerar zamarrear zanjar
  zurcir zurriagar)
  (V ($COUNT 1)))
((arrendar aterrar atestar emparentar templar) (V ($COUNT 1)) (V (CHANGE IE) ($COUNT 1)))
(atorar (V ($COUNT 1)) (V (CHANGE UE) ($COUNT 1)))
((acompañar agradecer agregar aguantar alcanzar apartar aplicar apuntar batir cargar chupar colocar
  comprar considerar consultar cortar cuidar frotar guardar imaginar incorporar llenar mandar mirar
  perdonar picar preparar recoger rellenar repasar retirar sujetar tirar)
  (V ($COUNT 16)))
((abalanzar abarcar abastecer abatir abismar ablandar abochornar abofetear abonar abordar abreviar
  absorber abstener abstraer acarrear acatar achicar acicalar aclamar aclimatar acometer acongojar
  acortar acreditar acribillar actualizar acuchillar acunar acurrucar adentrar aderezar adicionar
  adjuntar adoctrinar adoptar adormecer adornar adscribir adular afear afianzar aficionar afiliar
  afinar agenciar agotar agrandar agredir agrupar aguar aguijonear ahorcar airear alarmar albergar
  alertar aligerar alinear aliñar allanar alojar alterar aludir amasar ambientar amedrentar
  ametrallar amoldar amordazar amputar analizar anclar anexar angustiar anteponer anticipar anudar
  apabullar apaciguar apagar apedrear apercibir apetecer aplacar aplaudir apoderar aportar apreciar
  apremiar apresar aprestar aprisionar aproximar apuñalar arañar argumentar arraigar arrear arrestar
  arriesgar arrimar arrollar asar asediar asemejar asesorar asestar asfixiar asimilar asistir asumir
  asustar atajar atemorizar atenazar atener atisbar atormentar atracar atrapar atrever augurar
  auscultar autoflagelar avenir aventajar avivar azuzar balancear basar bautizar beneficiar
  besuquear birlar blanquear bloquear bombardear bordar botar cabalgar calcular calificar calzar
  canalizar cancelar canjear capacitar captar capturar caracterizar cascar castigar catalogar
  censurar cepillar cercar cerciorar certificar chantajear chillar chocar chorrear circunscribir
  clasificar colmar combatir combinar compadecer compartir complacer complementar completar
  comportar comprender comprimir comprometer concretar condecorar confiscar confortar confrontar
  confundir congelar conminar constituir contactar contagiar contaminar contener contradecir
  contratar conversar convidar convocar coordinar copiar coronar corresponder corroer cortejar
  cosquillear costear crecer crucificar cuadrar cuestionar culpar cultivar cumplimentar cumplir
  cursar custodiar dañar debatir decantar decapitar decepcionar declarar decorar deducir definir
  defraudar delegar demandar demorar denigrar denunciar deparar derramar derrotar desacreditar
  desahogar desalojar desambiguar desangrar desanimar desarmar desarrollar desbancar descalificar
  descargar descatalogar descerrajar desconectar desconocer descuartizar desempeñar desengañar
  desequipar desgarrar desgastar deshuesar desincrustar deslizar deslumbrar desmenuzar desmoldear
  desobedecer despegar despeinar despejar despellejar despistar despojar despreciar desprender
  despreocupar desproveer destacar destituir desunir desvincular detallar detectar deteriorar
  detestar dictar difamar diferenciar dificultar difuminar dilatar diluir diseñar disfrutar
  disgustar disimular disminuir dispensar disputar distribuir disuadir diversificar divisar doblegar
  documentar domar domesticar dominar donar drogar duchar dudar eclipsar elaborar elogiar embadurnar
  embalsamar embarcar embargar embellecer embotar embriagar embrutecer emocionar empadronar empalar
  empapar emparejar emplazar empobrecer enajenar enardecer encadenar encajar encantar encaramar
  encarcelar encarrilar encauzar encañonar encoger encuadrar enderezar endilgar endosar endulzar
  endurecer enemistar enfadar enfurecer enganchar engendrar enjabonar enjuagar enjuiciar enlazar
  enojar enorgullecer enredar enriquecer ensuciar entremeter entusiasmar enumerar envidiar envilecer
  equipar equiparar equivocar erigir erizar escamotear escandalizar escapar esclavizar escoger
  escoltar escudar escudriñar escupir esfumar esmerar espantar esparcir especializar especificar
  espetar esquivar estabilizar estacionar estancar estimar estorbar estrangular estrenar etiquetar
  evacuar evadir exagerar exaltar exasperar exceder excitar exculpar exhibir exhortar exiliar eximir
  exonerar exorcizar experimentar explorar exterminar extinguir extirpar extorsionar fabricar fajar
  fallar fascinar fastidiar fatigar festejar fichar filmar fingir flagelar flexionar forjar formar
  forrar fragmentar franquear frecuentar frenar frustrar fugar fulminar fundir fusilar fusionar
  garantizar generar glorificar gozar granjear gratificar guiñar habilitar habitar halagar hamacar
  hartar heredar hermanar hipnotizar homenajear homologar honrar horadar hornear horrorizar hospedar
  hospitalizar hostigar husmear igualar ilusionar impactar impartir implantar implicar importunar
  impresionar imprimir incapacitar incendiar inclinar incomodar incrementar increpar incrustar
  inculcar inculpar indemnizar independizar indignar indisponer individualizar inducir infectar
  infiltrar infligir influenciar influir infundir ingeniar ingresar inhabilitar inhibir injertar
  injuriar inmortalizar inmovilizar inocular inspeccionar inspirar instar intentar intercambiar
  interceptar interesar interiorizar interpelar interpretar intimidar intrigar intuir inundar
  invalidar investigar invocar involucrar izar jalar juntar justificar labrar lamentar lamer largar
  ligar linchar llorar localizar lucir lustrar majar malinterpretar maltratar mamar manchar manejar
  manipular manosear maquillar marchar martillear martirizar masacrar masticar mear meditar mejorar
  mencionar merecer mezclar mimar modernizar moldear mordisquear mortificar motivar movilizar narrar
  necesitar nutrir obligar obtener ocasionar ocupar odiar ofender ofrendar olfatear olisquear operar
  oponer ordenar palmear parafrasear paralizar participar pasear pasmar peatonalizar peinar pelar
  pellizcar penetrar percibir perfumar perjudicar persuadir perturbar picotear pillar pinchar
  piropear pisar pisotear platicar podar portar posibilitar posponer precipitar predecir predicar
  premiar preservar pretender prevenir proclamar prolongar promocionar pronunciar propiciar propinar
  prostituir proveer proyectar psicoanalizar publicar publicitar pudrir purificar rajar raptar
  rascar rasurar ratificar reabastecer reagrupar reanudar rebajar rebasar rebautizar rebelar
  recalcar recetar reciclar recluir reclutar recobrar recompensar recomponer reconciliar reconducir
  reconfortar reconstruir reconvenir recorrer recortar recriminar rectificar recubrir redefinir
  redimir reeducar reemplazar reflejar reformar refugiar refundir regatear regocijar regresar
  rehabilitar rehacer rehogar rehuir reincorporar reintegrar reinterpretar reivindicar relatar
  relegar remarcar remontar reordenar reparar replantear replicar reprimir reproducir repudiar
  resarcir rescatar resignar resistir responder responsabilizar restablecer restar restaurar
  restituir resumir retar retener retocar retratar retribuir retrotraer revacunar revivir rezar
  ridiculizar rodear roer rondar ruborizar saciar sacrificar salpicar saltear salvaguardar sancionar
  sangrar saquear satisfacer seccionar secuestrar secundar seducir seleccionar sellar sensibilizar
  sepultar serenar significar silenciar simplificar sintetizar sobar sobornar sobrecoger sobrepasar
  sobreponer sobresaltar socavar socorrer sofreír solidarizar solucionar somatizar sondear sonsacar
  soportar suavizar sublevar subordinar subrayar suceder sugestionar suministrar superponer
  suplantar suplir surcar surtir suscitar suscribir suspender tachar taladrar tejer tironear
  tirotear tolerar traducir tramitar trasformar trasmitir trastornar trazar tributar trincar
  triturar trocear tumbar turbar turnar unificar usar usurpar vacunar valorar vandalizar ventilar
  violentar visualizar voltear vomitar zafar zambullir zampar zumbar zurrar)
  (V ($COUNT 2)))
((acercar aclarar agarrar arrancar asacar bajar comunicar ensacar enseñar entresacar preguntar
  resacar sacar tapar)
  (V ($COUNT 32)))
((abanicar abocar abrasar abrochar abrumar aburrir acechar achacar acoplar acorralar acosar adaptar
  adiestrar administrar admirar admitir adorar afectar aferrar afirmar aflojar agachar agitar
  agobiar ahogar alabar aleccionar alistar aliviar alquilar alumbrar alzar amargar amenazar
  amonestar amparar anotar apear aplastar apresurar apropiar armar arrebatar arrodillar arrojar
  arropar arruinar arrullar asaltar asesinar asignar asir asociar asomar asombrar atar atizar
  atosigar atraer atropellar aumentar autorizar avisar azotar barrer bastar borrar brindar burlar
  cagar cansar causar cazar cebar ceder celebrar centrar chingar citar cocinar comparar compensar
  complicar componer concentrar condenar condicionar confinar confirmar conformar conquistar
  consagrar conservar consumir contemplar controlar convencer criticar curar desconcentrar descubrir
  desear deshacer designar desinstalar desnudar desplazar desposeer destinar destrozar destruir
  desvelar determinar devorar dibujar digitalizar discutir disfrazar disparar dispersar disponer
  distanciar distraer dividir doblar dorar dotar educar ejecutar ejercitar elevar eliminar
  emborrachar empeñar emplear empujar enamorar encaminar encandilar encargar enfocar engañar
  enrollar enterar entretener entrevistar envenenar equilibrar escrutar espolvorear establecer
  estimular estirar estremecer estropear estrujar evitar evocar examinar excluir excusar expandir
  explotar exponer exprimir expulsar extraer extrañar facilitar familiarizar favorecer figurar
  financiar firmar fortalecer fumar gastar girar golpear gustar hincar humedecer humillar hurgar
  hurtar ignorar iluminar ilustrar imitar imponer importar impregnar impulsar imputar incitar
  informar iniciar inquietar inscribir insertar instalar instruir integrar internar interrogar
  interrumpir introducir invadir inventar inyectar irritar joder juzgar lanzar legar liberar librar
  limitar machacar marcar mecer mojar multiplicar nombrar notar obsequiar observar ocultar olvidar
  oprimir organizar palpar perforar plantear poseer preinscribir prender preocupar presionar prestar
  privar procurar prometer proponer proporcionar quejar quemar rasgar rechazar recitar reconcentrar
  recrear recuperar reducir refrescar regalar registrar reinsertar reiterar relacionar relajar
  remitir renombrar repartir reponer reportar reprender representar reprochar requemar reservar
  reubicar revelar revisar robar rozar sacudir saltar separar señalar sofocar soplar sorber suplicar
  suprimir sustentar sustituir sustraer susurrar tantear terminar tildar tornar torturar traicionar
  transformar transmitir transportar trepar ubicar untar vendar vengar victimizar zarandear)
  (V ($COUNT 4)))
((apostar colar follar) (V ($COUNT 4)) (V (CHANGE UE) ($COUNT 4)))
((dedicar entregar) (V ($COUNT 64)))
((abandonar abrazar abrigar acabar acariciar aceptar acoger acomodar aconsejar acostumbrar acusar
  adelantar adivinar adjudicar afeitar aguardar ahorrar ajustar alargar alegrar alejar alimentar
  amarrar animar anunciar apoyar aprovechar apurar arrastrar arreglar asegurar atacar atribuir
  añadir bañar besar callar calmar clavar cobrar comentar conceder conectar contestar describir
  detener disculpar echar enfrentar entrenar escurrir estrechar exigir expresar felicitar fijar
  ganar grabar gritar hallar hundir identificar indicar insultar intranquilizar invitar jurar
  levantar limpiar mantener matar meter molestar montar notificar orientar otorgar pegar pintar
  presentar proteger quitar reanimar reconocer rematar respetar romper saludar salvar secar
  solicitar someter sorprender sostener sumar sumergir sumir superar tragar tranquilizar trasladar
  traspasar tratar tutear utilizar visitar)
  (V ($COUNT 8)))
((acensuar acuantiar adiar ahijar ahilar ahincar ahitar ahuchar ahusar airar almadiar amnistiar
  amohinar anticuar arcaizar arruar ataviar atenuar atraillar aullar autografiar avaluar averiar
  biografiar cablegrafiar calcografiar caligrafiar calofriar calosfriar cariar chirriar ciar
  cinematografiar conflictuar contextuar coreografiar cromolitografiar cuantiar cuchichiar desahijar
  desahitar desahumar desainar desaislar desataviar desatraillar desaviar desbruar descarriar
  desconceptuar desconfiar descontinuar descriar desembaular desliar desraizar desvariar
  discontinuar embaular encabrahigar engaliar enhastiar enlejiar enraizar enriar entrecriar
  escalofriar esgrafiar esperriar esquiar estenografiar estriar europeizar fluctuar fotolitografiar
  ganzuar garuar hastiar hebraizar individuar infatuar interactuar jipiar judaizar litofotografiar
  litografiar maullar mecanografiar menstruar miar mimeografiar oblicuar parahusar pipiar porfiar
  preceptuar prohijar puar puntuar radiografiar radiotelegrafiar recriar redituar refriar rehilar
  rehundir rehusar reilar reuntar revaluar rujiar sahumar sainar sobrehilar taquigrafiar traillar
  triar vigiar xerografiar zurriar)
  (V (CHANGE ACCENT) ($COST 2)))
((acentuar agriar ahumar aliar ansiar aunar aupar cartografiar cohibir conceptuar consensuar criar
  descafeinar deshabituar desvirtuar devaluar expiar extasiar extenuar fotografiar gloriar
  inventariar malcriar paliar perpetuar reenviar resfriar telegrafiar usufructuar valuar)
  (V (CHANGE ACCENT) ($COUNT 1)))
((ampliar arriar contrariar desviar efectuar enfriar evaluar exceptuar extraviar graduar habituar
  liar rociar tatuar)
  (V (CHANGE ACCENT) ($COUNT 2)))
((adecuar aislar desafiar espiar fiar insinuar) (V (CHANGE ACCENT) ($COUNT 4)))
((guiar situar vaciar) (V (CHANGE ACCENT) ($COUNT 8)))
(inquirir (V (CHANGE ADDS-E) ($COUNT 2)))
((acomedir afreñir astreñir colegir comedir competir desceñir descomedir desmedir desteñir envestir
  estreñir gemir henchir heñir preconcebir preelegir proseguir receñir recolegir reexpedir remedir
  reseguir reteñir sobrevestir subseguir travestir)
  (V (CHANGE I) ($COST 2)))
((constreñir derretir erguir expedir investir reelegir revestir) (V (CHANGE I) ($COUNT 1)))
((ceñir concebir corregir desvestir embestir regir reñir) (V (CHANGE I) ($COUNT 2)))
((conseguir despedir impedir perseguir rendir teñir) (V (CHANGE I) ($COUNT 4)))
(servir (V (CHANGE I) ($COUNT 8)))
((abeldar ablentar adestrar albeldar alebrar aliquebrar apacentar apernar asentir aserrar aspaventar
  beldar cerner cernir cimentar circunferir coextender concernir condescender contender controvertir
  dentar derrenegar desacertar desapretar desarrendar desasosegar desaterrar descerrar descimentar
  desconsentir desempedrar desencerrar desgobernar deshelar desherbar desherrar deslendrar desmelar
  desmembrar desosegar despedrar despernar despezar desplegar desquerer desventar disentir empedrar
  encomenzar endentar enhestar enlenzar enmelar ensangrentar ensarmentar entrepernar ferrar hacendar
  heder hender hendir herbar herrar herventar incensar infernar inhestar injerir inserir jamerdar
  malentender malquerer manferir nevar perniquebrar pervertir reapretar reaventar recentar
  regimentar reherir reherrar rehervir renegar requebrar resegar resembrar resquebrar retemblar
  retentar reverter revertir sarmentar sementar serrar sobreentender sobresembrar sobreverter
  sorregar subarrendar subtender temblar transcender transfregar trasegar trasfregar trasverter
  travesar ventar)
  (V (CHANGE IE) ($COST 2)))
((acertar acrecentar adherir denegar desalentar desatender descender desenterrar desterrar diferir
  digerir discernir distender entrecerrar escarmentar helar inferir interferir malherir manifestar
  merendar plegar presentir proferir quebrar recalentar recomenzar reconvertir remendar repensar
  replegar resentir salpimentar segar subvertir trascender trasferir tropezar zaherir)
  (V (CHANGE IE) ($COUNT 1)))
((apretar tender) (V (CHANGE IE) ($COUNT 16)))
((arrepentir ascender asentar atravesar cegar conferir confesar consentir desmentir empezar
  encomendar enmendar gobernar hervir ingerir invertir recomendar refregar requerir reventar sembrar
  sosegar transferir verter)
  (V (CHANGE IE) ($COUNT 2)))
((advertir alentar aventar concertar desconcertar divertir fregar herir mentar negar perder referir
  regar restregar sugerir)
  (V (CHANGE IE) ($COUNT 4)))
((atender calentar encerrar enterrar extender tentar) (V (CHANGE IE) ($COUNT 8)))
((abuñolar aclocar acornar adormir afollar agorar amoblar amolar amover asonar atronar azolar
  circunvolar clocar condoler consonar contorcer dedolar desacordar desamoblar descollar desconsolar
  descordar descornar desencordar desengrosar desflocar desmajolar desolar desoldar desosar
  despoblar destorcer destrocar desvolver discordar disonar emporcar enclocar encorar encordar
  engorar enllocar enrodar ensolver ensoñar entortar grandisonar holgar improbar mancornar oler
  premorir recocer recolar recontar redescontar regoldar rehollar remoler remorder rencontrar
  reprobar rescontrar resollar resonar retostar retronar revolar sobresolar sonrodar subsolar
  trascolar trascordar trasoñar trastrocar trasvolar tronar)
  (V (CHANGE UE) ($COST 2)))
((almorzar concordar conmover demoler denostar desollar doler escocer hollar poblar repoblar
  sobrevolar soldar tostar volcar)
  (V (CHANGE UE) ($COUNT 1)))
((devolver envolver) (V (CHANGE UE) ($COUNT 16)))
((absolver aprobar avergonzar cocer degollar desaprobar descolgar descontar desenvolver disolver
  moler precocer promover reencontrar reforzar remover renovar revolver rodar sonar)
  (V (CHANGE UE) ($COUNT 2)))
(soltar (V (CHANGE UE) ($COUNT 32)))
((comprobar consolar esforzar forzar recostar revolcar rogar torcer) (V (CHANGE UE) ($COUNT 4)))
((acordar acostar colgar demostrar morder retorcer) (V (CHANGE UE) ($COUNT 8)))
