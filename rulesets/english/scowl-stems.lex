; Stems that WordNet lacks. The category is inferred from the forms that are attested in SCOWL,
; copyright 2000-2011 Kevin Atkinson and others; see NOTICE.md. Do not edit:
; tools/english_lexicons.py writes this file.

((aberrational abjuratory aborning academical adversarial ahoy amoral amortisable amortizable
  analysable anent annotative annualised annualized antarctic anticlerical antidemocratic
  antinuclear antipoverty antislavery antiwar aplenty apoptotic appliquéing appreciatory armsful
  arthroscopic articulacy artsy assortative assumable audiological avoidant backstabbing bagsful
  baldfaced ballsed ballsing ballsy barnacled bearlike bendy bestselling bewigged billable
  biophysical biotechnological birdbrained birdlike blent blimey blokish blondish blossomy bluesy
  bogied bogieing branchlike breathable breathy broadminded bucktoothed bulleted caffeinated
  cancelous canyoning carbolic cashless catlike celled characterful charmless chested childminding
  chocolatey chocolaty cinematographic circuital claimable clickable cliffhanging clingy cliquey
  clumpy cobwebbed cognitional coldblooded comedic commendatory comped compensatory comping
  complexional compoundable compressive concealable concessional concessionary concussive
  conductible conferencing conferrable configurable confiscatory conformal connectable connectible
  construable constructional contactable contactless containable contractible controvertible
  convectional convective cosplay cottaging crablike crestless crikey crofting crumby crunchy
  crystallographic cumming cupolaed cupsful curvacious cutesy daemonic daffy damageable daresay
  decidable dedicatory degradable demagogry dequeued dessertspoonsful detectible diaphragmatic
  dimensionless dimwitted dippy directorial displayable dispositional disprovable disregardful
  ditransitive ditsy ditzy dorky doughty downloadable draggy dratted ducting dustless ecclesial
  editable educable ejaculatory elasticated electable electroscopic elegiacal embraceable
  embryological emulative encephalitic endmost endotracheal enlargeable enqueued equatable erodible
  ethological evangelic exclusionary excremental expansionary exploitable extractive extraditable
  extravehicular eyeopening eying factional fanciable fathomless fetishistic fibular fiddly
  filterable filtrable finny fixable flambéed flatfooted flattish flirty florescent flouncy
  fluoroscopic fluttery flyable folic folkloric footballing footy forenamed formfitting foulmouthed
  foundational fratricidal freezable fumy gametic ganglionic geeky gemological gendered genned
  genning genocidal geoengineering geomagnetic giggly gimmicky ginormous girted girting glenohumeral
  glitzy globetrotting gloppy glutenous godawful goddamed godspeed gonorrheal gonorrhoeal
  goodhearted gridlocked guessable gungy gunky gutty gynaecologic haematologic haggish halloing
  handsful harelipped headbanging heelless hegemonic hellbent heptagonal herbicidal hermetical
  hernial highhanded hogtied hogtieing homeworking homoeopathic homoeostatic horologic horological
  horseless horsetrading horsey horsy hotblooded houmous humeral hummocky humungous hunky
  hydrogenous hydrothermal hypoallergenic ikonic illuminable imaginal imitable immersible immersive
  impassible impeachable imperceptive implantable implementable implosive importable improvisational
  inapproachable inarticulacy incommunicable indemonstrable ineducable inflictive inflorescent
  infrastructural injunctive innerspring innovatory inquisitional insinuative installable
  instinctual intercessory intercultural intergovernmental intersectional intervocalic interwar
  ionospheric irrigable isobaric jackbooted jammy janitorial jokey joky jouncy judgemental karmic
  ketogenic kickboxing kicky kiddish kielbasy kilted kissable kleptocracy klutzy laddish lamebrained
  laparoscopic lardy largehearted lavatorial leaderless learnable legalistic lightfaced lightninged
  limy linefeed linty lippy listenable loadable lockable loudmouthed louvred lowish lurgy lysosomal
  magicked magicking magnetisable magnetizable malty masturbatory matricidal maxed maxing
  microbiological microwavable microwaveable midsized midwived midwiving mineralogical misclassified
  mistyping mitochondrial mkay moggy monarchistic monocular monsoonal mopey mopish mopy moreish
  motherfucking mountable moustached moustachioed mouthwatering mouthy multidisciplinary
  multilayered multiparty multiyear muttony naff nameable napless narky nepotistic nerdy
  neurosurgical nimby nodal noddy nonabrasive nonacademic nonadjustable nonadministrative
  nonallergic nonassignable nonathletic nonautomotive nonbasic nonbinding nonbreakable nonburnable
  noncancerous nonchargeable nonclinical noncollectable noncompeting noncomplying noncomprehending
  nonconsecutive nonconstructive noncontributing noncontributory nonconvertible noncorroding
  noncorrosive noncumulative noncustodial nondairy nondemocratic nondepartmental nondepreciating
  nondestructive nondetachable nondeterministic nondisciplinary nondiscriminatory nondramatic
  nondrying noneducational noneffective nonelastic nonelectric nonelectrical nonempty nonenforceable
  nonexchangeable nonexclusive nonfactual nonfading nonfattening nonferrous nonfluctuating nonflying
  nonfreezing nongovernmental nonhazardous nonidentical noninclusive nonindependent noninflationary
  noninflected nonintoxicating nonirritating nonjudicial nonmalignant nonmilitant nonnegotiable
  nonnuclear nonnumerical nonoccupational nonofficial nonoperative nonparticipating nonpaying
  nonperforming nonperishable nonpolluting nonpracticing nonprejudicial nonprofitable nonpunishable
  nonreactive nonrecoverable nonrecurring nonredeemable nonrefillable nonrefundable nonreligious
  nonsalaried nonscheduled nonscientific nonscoring nonseasonal nonsecular nonsmoking
  nonspecializing nonstaining nonstrategic nonstriking nonsuccessive nonsupporting nonsustaining
  nontarnishable nontenured nontheatrical nonthinking nonthreatening nontransparent nontrivial
  nontropical nonvirulent nonvocal nonvocational nonvoting nonworking nonyielding notarial nuanced
  nucleic obeisant oceanographic odored odoured oedipal oestrous offshoring ogreish olde onlooking
  onrushing orgasmic orienteering osteopathic overaggressive overattentive overconscientious
  overdependent overinflated overoptimistic overparticular overqualified oversampling overstaffed
  pacey pacy pailsful painkilling palindromic panchromatic pantomimic paperless parallelised
  parameterised parameterized parascending parricidal partway patricidal pended perceptional
  performative peristaltic phallocentric pharmacotherapy phenomenological phished phishing
  phonographic phooey photostatic phototropic phototypesetting pieing piney piny plantlike
  pleasureful plebby pluvial pointy poncy postcolonial postconsonantal posthypnotic postnasal
  postsynaptic preassigned precolonial predefined predicable preformative preinstalled preowned
  preventible probational processable producible programmatic pronuclear propositional proprietorial
  prosocial protoplasmic prototyping précised précising pseudy punchy puristic pustular quadrennial
  quaky qualmish quavery quenchable quivery qwerty radiometric radiosurgery raggedy realisable
  recommendable recompiled recompiling reconfigured refillable reflationary reformatted reformatting
  refundable regenerative regicidal reimbursable reinitialised reinitialized relatable releasable
  relivable relocatable renegotiable repairable reportorial reproachable repurposed resalable
  resealable retaliative revolvable rewindable rhapsodical riderless ridgy roadworthy ruched saggy
  samey sarky satanical satay savable saveable scaremongering schlocky schoolmarmish scribal
  scroungy scuzzy searchable seclusive seigniorial seismographic semiretired septicaemic sequinned
  serialisable serializable settable sexting shamanic sharable shareable sharpish shirtless
  shitfaced shlocky shopfitting shorthanded showstopping sicced siccing simpleminded situational
  slinky slobbery sludgy slutty smeary smokey smoochy snarky snippy snowshed sociopolitical
  solipsistic songwriting sophomoric sortied sortieing sparky specced speccing speleological
  spinless spinsterish spiry splendorous splotchy spoonsful spreadable squamous squelchy squidgy
  squirmy stoney stonkered stonking stratospheric stripey stroboscopic strophic subcontinental
  subfreezing submarginal submicroscopic subpar substituent sunshiny superconducting superconductive
  supermassive suppressible survivable sweaty swellheaded switchable sylphic synagogal systematical
  tablespoonsful tallowy tarty taskbar tautologous teaspoonsful technocratic telegenic telekinetic
  testable tetrahedral textural theosophic thrombotic thuggish timestamped titchy togaed tomographic
  tony torsional trainable trainspotting transactional transformational transgenic transpacific
  transphobic trappable treatable triaged trigonometrical tripodal trunking tumorous tuppenny turfy
  turreted turtlenecked tussocky twangy twitchy twittery tyrannicidal ultrasensitive unaccomplished
  unaccounted unadvertised unaligned unallowable unappropriated unapproved unassimilable
  unassimilated unattested unattributed unauthenticated unbaked unbothered uncalled uncatalogued
  unchaperoned uncircumcised uncleaned uncompelling uncountable uncrushable uncustomary undecidable
  undelivered underappreciated underfunded underinflated undermost underrepresented underused
  underutilised underutilized underwired undoubted unexposed unfazed unfiltered unformulated
  unfortified unfulfilling unglued unhandy unharvested unhistorical unidiomatic unimplementable
  unimplemented uninitialised uninitialized uninstallable uninterpreted uninterruptible
  unmaintainable unmaintained unmeaning unmeant unmentioned unmissable unmissed unmoral unmounted
  unoffensive unpeeled unpractical unprivileged unprovided unrated unremembered unrepresented
  unrevealing unscented unscratched unsearchable unshakeable unsifted unsustainable unteachable
  untranslated unwaged unwatchable unweighted unwelcoming unwinnable urological utilisable vagarious
  valveless vapory vapoury victimless videoconferencing viperous vivisectional warmblooded warmish
  watchable weakish weldable wheatmeal whingeing whoreish whorish widemouthed wifeless windowless
  winnable workshy writable yellowy yolked yous yukky zappy zincked zincking zingy zonked zoophytic)
  (ADJ))
((abashedly abhorrently abidingly abrasively absorbingly accessibly acerbically achingly acidly
  acquiescently acquisitively acridly acrimoniously acrobatically adeptly adjacently admissibly
  adventitiously adventurously advisably aerobically aerodynamically affluently affordably agelessly
  agonisingly agriculturally alcoholically allergically alluringly allusively aloofly
  alphanumerically ambidextrously ambivalently amenably amorphously amphibiously anaemically
  anaerobically anally analogically analyticalally ancestrally anecdotally anemically
  anthropologically anthropomorphically anticlimactically antiphonally antiseptically antisocially
  aphoristically apically apishly apocryphally apolitically appetisingly appetizingly applicably
  appositely aquatically archaeologically archaically archeologically aridly aromatically
  aseptically asininely asthmatically astoundingly astringently astrologically asynchronously
  athletically atmospherically atomically augustly autobiographically autonomously averagely
  avoidably avuncularly awesomely backhandedly backwardly baggily banally barbarically
  barometrically basally bearably bearishly beatifically beauteously begrudgingly beguilingly
  behaviorally behaviourally bemusedly beneficently benightedly bibliographically bidirectionally
  biographically bionically bisexually bitchily bizarrely blackly blearily blindingly blisteringly
  bloodthirstily bossily botanically bouncily brainlessly brassily breathtakingly brokenheartedly
  brokenly broodily broodingly bruskly bucolically bullheadedly bullishly caddishly calamitously
  calculatedly capaciously capitalistically capitally cardinally carnivorously cattily cavernously
  celestially censoriously centrifugally centripetally certifiably changeably changelessly
  chauvinistically chidingly chillingly choppily choreographically chummily circuitously civically
  clandestinely clangorously clemently clerically clownishly cockily coequally coevally cogently
  cohesively collaboratively collaterally colonially colorfully colorlessly colossally colourfully
  colourlessly commendably commensurately commodiously communicably companionably compellingly
  complaisantly compliantly complicatedly compositely comprehensibly concentrically concertedly
  concomitantly congenitally congruently consonantly conspiratorially consummately contemplatively
  contentiously contently conterminously contiguously contingently contrapuntally cornily
  corporately corporeally corrosively cosmically countably crabbily crackly crankily crassly
  cravenly creamily creepily cripplingly crustily cyclically dankly deafeningly deathlessly
  debonairly decadently decreasingly deductively defensibly definitively delectably delinquently
  demagogically demographically demonically dentally dependently deprecatingly derogatorily
  desirably despotically desultorily deterministically devastatingly diagnostically difficultly
  dimply direly disarmingly discernibly discerningly disconnectedly discontinuously discretely
  dishearteningly dismissively disparately disputably diurnally divisively docilely dolorously
  dominantly doolally dotingly doubtingly downheartedly dozily draftily draughtily drolly durably
  duteously eclectically ecumenically edgily effeminately effervescently effetely egocentrically
  egoistically egregiously elastically elatedly electorally electromagnetically elementally
  elliptically elusively emblematically emotively empathically emptily endemically enticingly
  entrancingly envyingly ephemerally epidemically equidistantly equivalently ergonomically
  esoterically ethereally ethnographically ethnologically etymologically eugenically euphoniously
  euphorically evangelically eventfully evocatively exactingly exasperatedly excitably excursively
  execrably existentially exotically expressionlessly extraneously extrinsically facilely
  fallaciously fallibly fancily fatalistically femininely festively fetchingly fictionally flaccidly
  flatteringly flauntingly floppily fluidly foggily foolhardily forensically forwardly fractionally
  fragrantly frailly freckly frowzily frustratingly fumblingly funereally fuzzily gastronomically
  gauchely gawkily genitally geocentrically ghoulishly gigantically glamorously glassily glutinously
  godlessly gorily grandfatherly grandmotherly groggily groundlessly gruelingly gruellingly
  guilelessly gustily gymnastically halfheartedly haplessly hardheadedly hardheartedly hardily
  hauntingly headily healthfully heartrendingly heftily heterogeneously heterosexually heuristically
  highhandedly histrionically hoggishly holistically hollowly honorarily horrendously horrifically
  hotheadedly humidly hurtfully hydroelectrically hydroponically hypercritically idealistically
  idiosyncratically illiterately illuminatingly illustratively imaginably imitatively immanently
  immaterially immemorially immortally impassably impassibly impecuniously impenetrably
  imperialistically imperishably impermanently impermeably imperturbably imperviously implacably
  impractically impurely inactively inanimately inappreciably inaptly incalculably incandescently
  incapably incipiently inclusively incommensurately incomprehensibly inconsolably inconstantly
  incontestably incorrigibly incorruptibly incrementally indefeasibly indefensibly indefinably
  indelicately indestructibly indeterminately indicatively indigently indispensably indisputably
  indissolubly indistinguishably indivisibly indomitably inductively ineligibly inertly inestimably
  inexplicably inexpressibly infallibly infamously infinitesimally infuriatingly inhumanly
  inimically innocuously innumerably insistingly insolubly instrumentally insufferably
  insurmountably intangibly interactively interdependently intimidatingly intransigently
  intriguingly introspectively intrusively invalidly invaluably invigoratingly inviolably
  invulnerably irascibly iridescently irksomely irreconcilably irrecoverably irredeemably
  irreducibly irrefutably irremediably irrepressibly isometrically jadedly jiggly jocularly jocundly
  jollily judgmentally juicily jumpily juridically kaleidoscopically kindheartedly kinetically
  kinkily knowledgeably laggardly lambently lankly lecherously legalistically legendarily lethally
  levelly lightheartedly literately lithely lithographically liturgically loathsomely logistically
  lonesomely lousily loutishly lovably loveably lubriciously lucratively luminously lushly
  lustrously maddeningly majorly manically mannishly maritally meaninglessly mellifluously
  mercurially meteorically militantly mindbogglingly mirthlessly misanthropically miscellaneously
  misguidedly mnemonically modernly monastically monetarily monogamously monotonically monumentally
  moralistically mordantly moronically muddily multifamily muscly muscularly musicianly mustily
  mutably mutinously muzzily myopically namelessly nationalistically nauseatingly nauseously
  nautically nearsightedly negligibly neurally neurologically neutrally noncommittally nonphysically
  nonsensically nosily notionally numerously nutritiously oafishly obliviously occupationally
  omnivorously operatically opportunistically opprobriously oratorically organisationally
  orthographically overweeningly palatially paralysingly paralyzingly parsimoniously passingly
  patronymically perplexingly perspicaciously peskily phonemically phonically phonologically
  phosphorescently photogenically piddly pigheadedly pliantly plumply plushly poly pontifically
  prancingly prayerfully predominately preemptively prehistorically prenatally prescriptively
  pridefully primordially proactively prolifically prolixly proprietorially prospectively
  prudentially psychedelically psychoanalytically psychotically pushily quiescently quintessentially
  rabidly ragingly rambunctiously rancorously rankly raptly rattly raunchily recognisably rectally
  recursively redoubtably redundantly reflexively remedially remissly repeatably repetitiously
  repressively resiliently resonantly responsively revealingly rheumatically ripply ritualistically
  rosily ruffly ruminatively rumply rustically sacrificially sadistically saliently sanguinely
  sartorially satanically scantly scratchily scrawly scruffily seamlessly searingly seismically
  semiyearly sexily shadily shiftlessly shortsightedly simplistically sinfully sleazily slily
  slothfully snappily snarlingly snazzily snottily soddenly soggily soporifically sorrily
  spinelessly splashily spottily springily spryly squeakily stagnantly stalwartly stammeringly
  starchily statically stiflingly straightly stroppily studiedly subliminally substantively
  subversively surrealistically sustainably swankily swirly symmetricly systemically tantalisingly
  tautologically telepathically tempestuously tenably terminologically termly terrifyingly textually
  thanklessly thrillingly throatily thunderously ticklishly tidally timelessly tingly tipsily
  titillatingly tonally toothily tormentingly torridly tractably translucently traumatically
  trendily triangularly triennially trimonthly triply troublesomely tryingly twiddly twirly
  tyrannically ubiquitously unaffectedly unavailingly uncharitably uncomprehendingly unconscionably
  undauntedly undemonstratively uneconomically unexceptionably unexceptionally unfathomably
  unflaggingly unflappably unflinchingly unhealthily uninhibitedly unnervingly unprofessionally
  unrecognisably unrelievedly unremittingly unresponsively unsafely unseeingly unskillfully
  unsoundly unstably unsurprisingly untiringly vaginally vaingloriously venturesomely venturously
  veraciously verdantly veritably vestigially viably vibrantly vixenishly voicelessly voluminously
  wakefully waspishly waveringly waywardly wearisomely weaselly weightlessly wetly winningly
  witlessly woozily zonally zoologically)
  (ADV))
((abbé abductee abjectness absurdist abusiveness accurateness accursedness achoo acrimoniousness
  acupuncturist adrenalin adventurist adverseness aerobatic aestheticism affordability aftermarket
  aftershave afterword ageist agrarian agrarianism airbag airbase airbed airlessness airletter
  airplay airshow airstrike airtime aitch alderwoman aligner allegorist alleluia almanack almshouse
  ambulanceman ambulancewoman amontillado amorphousness anaesthesiologist anaesthesiology
  anaesthetisation anaesthetization analogousness anchorwoman ancillary anesthetization anglicism
  anglophone angora ankh anon anopheles answerphone antiabortion antiabortionist antichrist
  anticline anticommunism anticommunist antifascist antigenicity antiquarianism antirrhinum
  antiscience antivirus antivivisectionist apocrypha appaloosa appliqué appositive archenemy
  archfiend argumentativeness armload aromatherapist aromatic artiness ascertainment assigner
  associativity assured attaché attractant attributive audiobook audiologist audiophile augmenter
  augustness aureola authoritativeness autoworker awardee awesomeness aye bacchanalian
  backscratching backslash backstabber backstory backstreet backstretch baddy badman baffler baggie
  bagginess bailout bailsman baler balladry ballgirl ballgown banjoist bankcard banqueter baptiser
  baptist baptizer barbarianism barbie barfly barista barney barre baseman basketwork basque bathmat
  batterer battleax battleaxe bazillion beanpole beansprout bearishness beautifier becquerel
  bedazzlement bedhead beefiness belittlement belletrist beseecher bevvy biathlon bicameralism
  bicarb bicep bickerer biennium biggie bigmouth biker bilker billycan binman biochemical
  biodegradability biofilm biomarker biopic bioreactor biorhythm biosensor bipartisanship bipolarity
  birdwatcher birther birthstone bis bisector bitcoin blackcurrant bleariness bleeper blockader
  blockbusting blockchain bloodlessness bloop bluejay bluejeans bluet bobsledder bodysuit bogyman
  boilermaker bollocking bolshevik bolthole bombsite booboo boogerman boogieman boohoo bookmaking
  boombox boondoggler boonies borehole bossiness botnet bougainvillaea boutonnière bouzouki bowwow
  boxroom braininess brainteaser brander brassiness brazer breakeven breakfront breezeway brickie
  bridleway brie brigandage brightener brilliant bringer brinksmanship brokenness broodiness
  brotherliness brushoff brushstroke bruskness brutishness bub bubblegum bullishness bullshitter
  bullwhip bumbag bunkhouse burbs bureaucratisation bureaucratization burliness burnisher burnout
  burrower busgirl bushiness bushmaster but buzzkill byelaw byline caballero cabbie cachepot
  caddishness cafetiere café cageyness caginess cajolement cajoler calaboose calibrator callisthenic
  calumniator camerawoman camouflager campanologist campanology canapé cancelation canceler
  canceller candler caner cannibalisation cannibalization canniness cantankerousness capeskin caplet
  captiousness captivator caravansarai caravel carburetter carcinogenic carcinogenicity carder
  cardie carer carjacker carney carnie carnivorousness carny carotid carpool carryover carsickness
  carvery caseload cashback cashbook castanet castigator castoff casual catatonic catchup catsuit
  cattery caulker causer causticity caver cavitation ceasefire ceder celeb cellmate cellular
  cementer censoriousness censurer centigram centigramme centraliser centralizer cermet chalkiness
  chanciness chanson chanteuse chanticleer chapbook chaperonage chappy chardonnay charismatic
  charlady charlatanry charlie charterer chastiser chatline chattiness checkoff cheeriness
  cheesiness chemo chemurgy chequerboard chestful cheviot chewiness chiefdom chihuahua childminder
  chillness chimer chinstrap chinwag chipper chippie chippy chivalrousness chloral chlordane
  chocaholic chocoholic choosiness chortler christology chronologist chunkiness churchwoman
  churlishness churner chyron château châtelaine ciabatta circuitousness circuity cirrhotic
  citronella claimer clamberer classiness classism classlessness clearinghouse clergywoman cliché
  clicker clientèle clifftop clinger cliometric cliometrician cloisonné clonk clownishness clubber
  clunker coachload coalitionist coalmine codependency codependent codifier coed coequal coercer
  coffeemaker cogitator cognac cohabitant coheir coley collator collegiality colonelcy colorant
  colorblindness colorfastness colorfulness colorization colorway colourant colourblindness coloured
  colourfastness colourfulness colourisation colourist colourization colourway comaker combiner
  commemorator committer commodification communicability commutativity comorbidity compactor
  compatible compulsory computerisation concealer concertgoer concertmaster conchie condemner
  conditional conductibility confider confiscator conflation conformer confraternity confrère
  congrats congregationalism congregationalist congressperson conjoiner conman conniver
  conservationism consolidator consommé constitutionality constructionist consumable consumerist
  contagiousness containerisation containerization contaminator contextualisation contextualization
  continental contra contraflow contrarianism convenor cooperage copay copter cordillera cornball
  cornflakes corniness cornrow coronavirus corpsman corrector corroborator cortège cosmogonist
  cosmopolitanism costar coulée councilor councilperson countermelody counterpetition counterstroke
  coursebook courteousness coverup coworker cowpat crabber crackhead crackup craftswoman cragginess
  crawly creakiness creationist creative creme crewel cribber crippler crispbread criticiser
  criticizer crocheter cropland crossbowman croûton cruciform crudités crumminess cruncher
  crunchiness crustiness cryptocurrency crèche cuber curer curia curlycue cursoriness customisation
  customization cutey cutie cutup cyberbully cybercafé cyclometer czarism dabber dactylic dadaist
  daffiness dailiness dairywoman dangler darer darkener dasher databank dataset datebook dater
  dazzler deadweight debonairness decaff decapitator decathlete decelerator decennial decider
  deckchair declaimer decliner decoherence dedicator deejay deepfake deescalation defacer defeater
  defective definer defogger dehumidifier dehydrator delftware delicateness delimiter deliriousness
  delver demigoddess demilitarisation demilitarization demonology demystification denaturation
  deniability denitrification deodorisation deodoriser deodorization deodorizer departmentalisation
  departmentalization depressurisation depressurization dequeue derisiveness derrière describer
  descriptiveness deselection desiccator desolateness desperateness devastator deviancy devilishness
  dewclaw dewiness dexterousness dextrousness diastase diddler didgeridoo dido diffusivity digerati
  digicam diktat dilettantism dilly dingus dipso dis disaffiliation discriminant disembodiment
  dishevelment disposer disputer dissector dissemblance distributorship ditherer ditz divestment
  divisiveness divorcée dixieland djellaba djellabah doberman dockland dodgem dogcatcher dogear
  doltishness dona donnybrook doodah doodler doomsayer doomster doper dopiness doppelgänger dotcom
  doter dourness dovecot downdraught downspout downstate downtrend doziness draftiness draftswoman
  dragster drainer draughtboard draughtiness draughtsmanship draughtswoman dreamboat dressiness
  driftnet driller drillmaster driveler drollness droopiness drubber druggie druggy druid dubber
  dulness dumbo dumpster duopoly duper dustsheet dyslexic débridement débutante décolletage
  dérailleur déshabillé détente earbud earthiness earthward eave ecocide ecotourist ecu edifier
  educability effeteness egad egocentricity egregiousness eigenvector elbowroom eldercare
  electrifier electroencephalography electronica electrotype elegiac elodea emblazonment
  embolisation embolization embosser emo emoji employe emulsification enabler enameler enameller
  encoder encystment engulfment enlivenment enmeshment enqueue enshrinement ensnarement ensurer
  enthralment entrepreneurship entryphone entrée enveloper equability equestrianism equestrienne
  equivalency erector escollope eternalness eugenicist eulogiser eulogizer evader evangelical
  evaporator eventfulness everglade exaggerator exajoule exceptionalism exciter exclusivity
  excursiveness exec exhaustiveness exigence exoplanet exotic expansionist expediter expeditor
  expendable explosiveness expropriator extemporaneousness extender extensibility extoll
  extraterritoriality exurb exurbanite eyedropper eyeopener facecloth factionalism faddiness
  faddishness fajita fallibleness fanboy fancifulness fanciness fanzine fashioner fashionista
  fastback fatefulness fave faïence feaster federal fellowman fentanyl fest festiveness feta fetcher
  fiancé fiancée fiberfill fibrefill fiche ficus fifer filminess filmstrip filterer finickiness
  firefight firefighting firer firescreen firetruck fiscal fishcake fishiness flagman flagrance
  flagrancy flamboyancy flambé flammable flannelet flareup flashcube flatland fleabite fleecer
  fleeciness fleetingly fleshpot flexitime flextime flirtatiousness floodwater floppiness
  floweriness flunkie flyby flysheet folklorist folksiness folksinger folksinging folkway footsie
  foppery foreseer forestation forestland forgoer forkful formalist formlessness formulator
  fortifier fourposter foxfire franchisee franchiser franchisor frappé fraterniser fraternizer
  fraudster freakout freebase frenemy fritz frolicker frontbench frontrunner frosh froufrou
  frowziness fruitiness fuehrer fuhrer fulness funkiness funnyman furriness fusibility fusileer
  fussbudget fustiness futurologist fête gabbiness gadder gainsayer galleria gamester gangbusters
  garote garçon gasholder gauziness gayety gazer gearwheel geegaw gelcap gemmology gemologist
  gemology geomagnetism geosyncline gestapo ghoulishness gigagram gigagramme gigajoule gigameter
  gigametre gigapascal gigapixel gigawatt girlie girly gite giveback glassblowing glassiness
  gleanings globalism globalist goalkeeping goalscorer gobbledegook gobstopper godhead godhood
  goldbricker golly goodie goofiness gorgeousness gorgon goriness gormandiser gormandizer gorp goth
  gradualism grafter grandam grantsmanship gratin gratuitousness gravamen graveside grazer
  grievousness griper gripper grisliness gritter grittiness groomer groper grouchiness groundcloth
  groundswell groundwater grouser grubber grueling gruelling grunion guarder guestbook guider
  guilelessness gulley gumball gumboot gunfighter gunship guv gypper gypster gyrator gyve
  habitualness habitué hacktivist haggardness hairband hairbreadth hairdrier hairdryer hairspray
  halfheartedness halfwit halleluiah hallo hallucinogenic halterneck hamburg hammerer handbrake
  handheld hangup haplessness harbormaster hardener hardhat hardheadedness hardstand harmlessness
  hashtag hatcheck hatstand haunter hayride hazer headbanger headcase headiness headshrinker
  headteacher hearty heathendom heatwave heck hectogramme heehaw helipad hellishness helpline hemmer
  hepatocyte heptathlon hetero hibernator hider highhandedness highrise hilariousness hinter hipbath
  hipness histopathology historicity hitcher hivemind hockshop hoedown hoer hogtie homeschooling
  homeworker homewrecker homey homeyness homie hominess homoeostasis homy honer honeylocust honorer
  honouree honourer hoodie hooka hookey hoorah hootenanny hora horribleness horticulturalist hos
  hosteler hotheadedness hotkey hotline hottie houseboy housemistress houseparent housewares
  hoverboard how hucksterism hugeness huller humaniser humanizer humbling humidification humidifier
  humidor humoresque humorlessness humourlessness hurray hurtfulness husker hutzpa huzza huzzah
  hybridism hydro hydrophone hypercube hyperinflation hyperplane hypersensitiveness hyperthyroid
  hypervisor hypnotherapist hypoglycemic hypothyroid identikit iffiness illegal imitativeness
  immaterialness immobiliser immobilizer impassibility impatiens impeacher imperilment implacability
  implementer imposer impressibility impressionability impressionism imprinter improviser improvisor
  impugner impulsivity inalienability inarticulateness inboard inbox incapacitation incestuousness
  inclusiveness incognito incomer incompatible incontestability incorrigibility incrementalism
  incrementalist incunabulum indigent indispensable indissolubility indivisibility ineffability
  ineligible infectiousness infighter infighting inflatable informativeness infrequence infuser
  ingénue initialism injurer innocuousness innumeracy inoffensiveness insatiability inscriber
  inscrutableness inseam inseparability inseparable insigne insinuator installer instituter
  institutionalisation institutionalization institutor instrumental intel intellectualism intended
  interactivity intercity internal international internement interneship interoperate
  intersectionality intersession interventionism interventionist intoner intransigent intravenous
  intuitiveness inveigler inveteracy invidiousness inviolability invitational ioniser ionizer
  irateness irksomeness ironstone irreconcilability italicisation italicization iterator jadedness
  jalapeño jangler jardinière jato jawline jellybean jerrican jerrycan jetport jiff jihadist
  jinricksha jitterbugger joblessness jobshare jobsworth joey johnny jolter josher journo jouster
  joyrider jumbo junker junketer kabuki kaddish kaffeeklatch kaffeeklatsch kaiser kart kebob
  keybinding keyboarder keynoter keypunch keypuncher keyword kickball kidder kiddie kiddo kielbasa
  kilocoulomb kilogramme kilojoule kilonewton kilopascal kindergärtner kinematic kinkiness kissoff
  kissogram kiwifruit klutziness kneader knicker knuckleduster knurl kookiness kraut króna kuchen
  kvetcher laburnum laddishness ladyship lambada lamebrain landmine landownership landowning
  languidness lankness launderer laundrette laundromat laureateship lawbreaking lawnmower layaway
  laywoman learnability leaseback leaser leeriness leftie leftward legal legato leggin legginess
  legitimisation legitimization legman legroom legwarmer legwork leisurewear letterbox leukemic
  levelheadedness levelness levier lib libeller lifebelt lifebuoy lightener lightface likability
  likableness likeability likeableness lilo limberness limpidness linker lionisation lionization
  lipreader literariness littérateur livability loansharking lobber locavore login logoff logon
  logout lolcat lollypop longhair longhouse lookalike loris loudhailer loutishness lovableness
  loveableness lovechild lovey lowdown loyalism ludicrousness lughole lumberer lumpiness lunchbox
  luncheonette lungful lymphatic lyncher macramé mad madrassa mage maharishi mailshot
  maintainability maintop majordomo majoritarian majoritarianism maladministration malathion
  malefaction malware mam manga mangetout manic mannishness manège mapmaker marination markdown
  marketability marketeer marquisette mashup masterclass masterwork matinée mattins matériel maybe
  mayday mazourka mañana mealiness meathead meatiness medicaid medicare medievalist meetup
  megachurch megagram megagramme megajoule megameter megametre megapascal megapixel megastar
  mellifluousness menfolk menswear mentalist mentorship mesmeriser mic mick mickey microaggression
  microfiber microfinance microgroove microlight microloan micromanagement micromanager micrometre
  midfielder midlife midtown midyear milady milf milkiness millage milligramme millstream
  milquetoast mindedness minicam miniscule miniseries minnesinger minuteman miscibility
  miscommunication misdiagnosis misguidance misjudgement misjudgment misprision misreport missilery
  mister mistype mobiliser mobilizer mockup moderniser modernizer modularisation modularization
  modulator moisturiser moisturizer molecularity molluscan molluskan momentariness moneybox
  moneygrubbing mongol monicker monist monkeyshine monodist monolog monologuist monotonousness
  monseigneur monsieur monsignor moonscape moonshot moper moraliser moralizer mordancy motherboard
  motocross mountaintop mousiness mouthiness moveable mudflap mudflat mudpack mudroom mudslinging
  muenster muggle mukluk muleskinner mullah multilingualism multimillionaire multinational
  multiplayer multiplexor multitasking multiverse mumbletypeg munchie munchkin municipal musicale
  muskeg muskie muskox muttonchops muzziness mysteriousness métier mêlée naiveté napper
  narcotisation narcotization nauseousness nebulousness necrophiliac necropoli needlessness neglig
  negligé negotiability negritude neocolonialist nepenthe nerviness netbook neuritic neutraliser
  neutralizer newsgirl newsgroup newshound newsweekly nightlight nightstand nightwatchman nighty
  nimrod nippiness nisei nite nitration noel nonabsorbent nonactive nonavailability nonclerical
  noncommercial noncooperation noncriminal nondelivery nondeterminism nondisclosure
  nondiscrimination nonfood nonnarcotic nonoccurence nonprofessional nonrecognition nonresidual
  nonreturnable nonspecialist nonspiritual nonsupport nonsympathiser nonsympathizer nonuser nonvoter
  nonwhite noontime nosecone notarisation notarization notelet noteworthiness noticeboard notifier
  noway nucleation numbskull numismatic nurturer nutmeat nutpick nuttiness nuzzler oafishness
  obdurateness obsequy obstructiveness obtrusion occidental ocker offhandedness officialism
  officiator oik olfactory oligonucleotide olé ominousness omnivorousness opcode opioid optimiser
  optimizer orality orbital orc ordainment oriental orotundity other outbox outplacement outworker
  overcapacity overdub overhand overnight overoptimism overspecialisation overspecialization oxblood
  packager painlessness palatalisation palatalization palazzo palmtop panama panatella panier
  pantyliner paperbark papergirl pappy paracetamol parallelisation parallelization paratroop
  participator particleboard passivisation passivization passphrase pasteuriser pasteurizer
  pastiness paternalist patrolwoman patroniser patronizer patroon pawnbroking payout payphone
  paywall peacemaking peashooter pedalo pedestrianisation pedestrianization pedicurist pejoration
  pejorative peke pekinese penfriend penlite peptic percipience perfectness permittivity perpetual
  perv peskiness petajoule petawatt petrodollar petrologist phallocentrism pharaoh phaseout phenom
  phisher phobic phonecard phoniness phosphorylation photoengraver photofinishing phrasebook
  physical physio pianola picketer pickiness pictogram piebald pieceworker piecrust piercing piker
  pillowslip pinewood pinfeather pinsetter pinup pinyin pippin pipsqueak pissoir pitapat piteousness
  pizazz piñata piñon placekick plagiary planeload playgirl playgroup plenary plonker plugin
  plushness poetaster policymaker politicisation politicization polyamory polyclinic polyunsaturate
  pomander pompom poofter pooh poolside poorboy poppa poppadom poppadum populousness popup porky
  portentousness portière portliness postie postseason postwoman potability pottiness practical
  practicum preadolescence precancel predeterminer pregame prehistorian prekindergarten premed
  prenup preppie preppy prepubescence prequel preregistration presser pressie pressurisation
  pressuriser pressurization pressurizer presto previewer prezzie prier priestliness princeliness
  prioritisation prioritization prissiness prizewinner proficient programer programmable prolog
  promo proselytiser proselytizer protestant protestor protégé protégée provocativeness provolone
  pryer précis pshaw psych psychedelic psychodrama pugnaciousness pullup pumper punchbag puncheon
  punchline punditry purger puritanism pushbike putdown quadruplication quantitation quayside
  quencher quilter quipster racegoer radarscope radicalisation radicalization radioman radiometry
  radiosonde raffishness raga railcard rambunctiousness rampancy randiness ranginess ransomer
  raptness ratbag rater rattlebrain rattletrap raucousness raunchiness ravager reactivation
  reafforestation realignment realtor reanalysis reanimation reapplication reappointment rearrest
  reattachment reauthorise recapitalisation recapitalization recheck recogniser recognizer
  recolonisation recolonization recommission recompilation recon reconfiguration reconfigure
  reconfirmation reconquest reconsecration reconstitution recyclable redcurrant redecoration redial
  redirection redistributor redskin reediness reeducation reemergence reemployment reestablishment
  referrer reformulation regalement regeneracy regex regrowth rehab reincorporation reinfection
  reinsertion reintegration reinvention reinvestment relater relativist relaunch remarkableness
  remonstrant remorselessness renaissance reneger renegotiation renomination reoccupation reorg
  repeatability repleteness repressiveness reprogramme repudiator requiter reseller resentfulness
  reservedness resolver restauranteur retarder retest returnable returnee returner reviler ribber
  ridership rifler rightward ringtone riotousness ripoff riverboat riviera roadie roadshow roadwork
  robocall rockfall rollerskating rollmop romancer romeo rootkit rootlessness rosewater rototiller
  rottweiler roué rugrat runaround runlet röntgen sabbath sacker sacroiliac sacrosanctness sailboard
  sailboarder sailboarding same sandcastle sandhog sandlotter sangfroid sanitarian sanitiser
  sanitizer sappiness sarge sarnie satanism satanist sauterne sauté savouriness scabbiness
  scarification scariness schismatic schizo schlepp schmoe schoolkid schussboomer scoreline
  scrabbler scrapyard scratchcard screensaver screenshot screenwriting screwiness screwworm
  scruffiness scrunchie scrunchy scrupulosity scumbag scurrilousness seafloor seasonality seatmate
  seborrhoea seductiveness seiner seismographer selectness selenographer selenography selfie sendoff
  senor senora senorita sereneness servery servicewoman servomotor setsquare sexologist sexology
  shah shaikh shampooer shaykh sheave sheerness sheila shinguard shinsplints shipboard shlepp
  shopfitter shoppe shoptalk shortie shortwave shorty showbiz showground showoff shutoff sickie
  sicko sickout sidearm sideman sidepiece sim singletree sinology siree sirree sisterliness sitarist
  sitemap situ situp sixshooter sizzler ska skeeter sketchpad skewbald skilfulness skimpiness
  skinflick skiver skoal skyjacker skywriter slavishness sleazebag sleazeball slideshow slipcase
  slumdog slumlord slushiness smartphone smartwatch smarty smartypants smashup smelliness smokiness
  smörgåsbord snappiness snorkeler snottiness snowblower snowiness sofabed soirée solemnness soluble
  somewhat songfest soother soufflé soullessness soulmate soundalike soundbar soundbite soundcheck
  soundscape soupçon southern spaceport spacer spacewoman spaciness sparrowhawk speedster spellcheck
  spellchecker spiderweb spikiness spinneret spinoff splitting spongecake spookiness sportiness
  spottiness spryness spumone squeakiness squeezebox stabbing staccato stallholder standout standup
  starburst starchiness statehood statehouse statelessness steamfitting steeliness stemware steno
  stepdad stepmom steppingstone stetson sticky stinkbug stockbreeder stockbroking stockiness
  stoniness storyboard storytelling straddler streetlamp stringiness stroppiness structuralist
  stuntman subarea subbasement subbranch subcategory subdomain subplot subprofessional subteen
  subtenancy subtenant subtext subtopic suburban suggestiveness summitry summoner sunbath sunbed
  sunbelt sundeck supercity superconductor superfluousness superhero superimposition superintendency
  supersaturation superspreader superstate superstore superwoman surcingle surprising
  surreptitiousness surrogacy swankiness swansdown swansong sweepstake switchback synagog synch
  synfuel synth systemic séance tabla tachyon tacitness tagline taiga tailbone tallier tallyho
  tamperer tandoori tangible tantalisation taser tatami tattie tattooer tattooist taunter teabag
  tealight teazle ted teenybopper telecommuter telemarketer teleplay teleprompter teletext telethon
  teletype teleworker tentativeness tenuousness terajoule terapixel terawatt terracotta terrazzo
  terrestrial thanklessness theatrics thenceforward thew thicko thingy throatiness thwacker
  ticklishness tiddlywink tiebreak tightener timeout timescale timeshare timestamp timezone
  tinniness tintype titch titian titleholder titlist toadyism toastmistress toasty tobogganer toerag
  tokenism tollway tonearm tong toolbar tooter tootsie topographer torah torridness tortoni
  touchpaper toughener towelette townhouse townswoman toyboy traceability tracksuit tradeswoman
  trailblazing trainspotter transceiver transferal transnational transphobia transverse trapdoor
  trashcan treacherousness tremulousness trendiness trendsetter trendy triathlete triathlon
  tribeswoman trifecta trifocals tripwire trisection triumphalism trivialisation trivialization
  trolly trouncer truckload trug trundler truther truthiness tsarism tufter tuneup tunneler
  tunneller tuple tuque turbo turbocharger turducken tutti twinset tzarism ufologist ufology ukelele
  ultra ultralight umiak unconstitutionality undecided underarm underemployment underhandedness
  underneath undershorts underthings underwire unearthliness unflappability uni uninstaller
  unluckiness unmorality unpreparedness unreasonableness unworldliness updraught upperclassman
  upperclasswoman upswing urbanologist urbanology useability username utopian uvular vast veejay
  veep veganism vegeburger veggieburger vehemency venireman venturousness verbal viburnum
  vicariousness vicuña videophone viewership vigilantist vignettist viking violincello
  virtualisation virtualization visual vita vitrifaction vittles vivaciousness vizir vociferousness
  voluntarism volunteerism voyageur vulcanism vuvuzela wack wackiness wadge waitperson waitstaff
  warbonnet warmup waspishness wastepaper watchmaking waterbed waterboard waterhole waterlily
  watermill waylayer waywardness wazoo weatherization weatherperson webinar webisode weblog
  webmistress weepie weepy wellie wellington welly westernisation westernization whatsit wheelie
  when where whinger whiteboard whitewall whizkid whodunnit wholefood widener widescreen wielder
  wienie wiglet wiki wildcard willie williwaw willy windchill windrow windsurfer winegrower wingding
  wingnut wingtip winnower wiseguy wisher witlessness wobbliness wodge womenfolk woodblock woodlot
  woody woolie wooliness woolliness woolly wooly wooziness wordage workfare workingwoman worksite
  worktop workup worldview wrinkly wrongheadedness wryness wunderkind wurst wussy xenophobe yammerer
  yeah yegg yock yodeler yuck yuk yule yuletide yup yuppy zaniness zealousness zeitgeist zine
  zookeeper éclair éclat élan émigré épée étude)
  (N (CMNF CMN)))
((CD DVR EULA ID IRA) (N (CMNF PROP) (ANIM MINUS) (COUNTED PLUS)))
((AA ACLU AF AFAIK AFC AI AMA ANZUS AP API APO AR ASPCA ATM ATV AV AWACS BBC BBQ BFF BM BO BTW BYOB
  CATV CB CBS CNN COLA COVID CPO DHS DMCA DOA DPT DST DTP DUI DWI EDT EEO EFL EMT ESL ESPN ET ETA
  FOFL FPO FSLIC FUD FWIW FYI GED GIF GM GMAT GMO GPU HDD HDMI HMS HOV HR HRH HS HST IDE IEEE IMHO
  IMNSHO IPA IRC ISIS ISP ISS IVF JP JPEG KIA LA LG LGBT MC MI MIA MO MOOC MTV NAACP NBA NBC NCAA
  NCO NFL NHL NM NPR NSFW NWT NYC NZ OE OJ OT OTOH PBX PCB PCMCIA PDF PDQ PE PG PGP PP PTA QA RBI RD
  RDA RFC ROFL RR RSV RSVP RTFM SASE SEC SF SJW SLR SQL SRO SST STOL TA TARP TBA TD TM TOEFL TVA UAW
  UPC UPI USB USO USS UT VDT VHS VJ VP VTOL WC WWI WWII XML XS YMCA YMHA YMMV YWCA YWHA)
  (N (CMNF PROP) (ANIM MINUS)))
((abscess accessorise accessorize airdrop alias arse babysit backcomb barhop begird betake biopsy
  blag bloop blouse boohoo bookmark brandy brick bunko bureaucratise bureaucratize cablecast
  carpetbag carpool caseharden casserole chainsaw charbroil chicken chopper chow chum chunder
  chunter cinder circumstance clonk coauthor colourcast composite compère contextualise
  contextualize coop coppice copycat cordon cornrow costar courier crater credential crosscheck
  crowdfund curate curlicue daguerreotype damask dang deadhead deadlock deadpan decoupage decrement
  deed deescalate defence defense deleverage demotivate denuclearise denuclearize departmentalise
  departmentalize depoliticise depoliticize deprogram deselect deskill diaper diesel dinner
  disaffiliate discomfort dispraise disuse divvy dob dogear doggone dogleg dogtrot dole doll dollop
  dome doorstep dowel downshift dude duff dumfound ear eke elasticise elasticize emotionalise
  emotionalize encyst enure escalope espalier euchre euthanize example extinct facepalm facet faff
  fallow fess fillip finesse flameproof flannel flat flimflam flyspeck foretaste frack freebase
  friend frig frostbite fur futz fuze fuzz gaffe garote gatecrash geocache gig gimlet glacé glamor
  glister glove gob goosestep grandfather guaranty guest gumshoe gusset gussy gust gyve hackney
  haemorrhage haircut hallmark halo handpick harrumph haste headhunt heehaw helicopter henpeck
  herniate hip hoick hoke holster hooray hopscotch horde hostel hostess hot hotdog humph hurray
  huzza huzzah hyperlink impulse inbreed increment infill infold instate intellectualise
  intellectualize interface interfile interline jape jemmy jigger jigsaw jink juice keelhaul ken
  kerb keyboard keypunch kibble kiln kipper knacker knee knurl kosher landslide lateral lathe lazy
  leaflet lech leg ligature liquor lobotomise lobotomize louse luck mace mainstream mascara
  megaphone merchandize mete micromanage midwife mike milt minor minute miscue misdiagnose misfile
  misfit mishear mishit mislabel misreport misrule misshape mitre monogram mousetrap multiplex
  napalm necklace nightclub noodle oar obsolete opaque ope option outargue outboast outgun outhit
  outlay outproduce outrace outreach outspend outspread outstretch outwork overarm overbook
  overbuild overbuy overdecorate overdevelop overdub overexcite overexercise overgraze oversell
  overshare overspill overstimulate oversubscribe overthink paddock pancake parenthesise
  parenthesize parquet passivize pebble pedestrianise pedestrianize pellet pep peter phantasy phoney
  phony photo photoengrave photosynthesise photosynthesize pickaback pickaxe pie pike pill pinwheel
  placekick plateau platform platoon pleasure polygraph ponce pong pony poo pooh poop porpoise
  portage pothole precancel predesignate prefab premix prep prepackage preregister preset preshrink
  presort pretest pretty procession proselyte psyche pwn quoit radicalise ramrod rare reacquire
  readdress readopt reanalyse reanalyze reapply reappoint rearrest reascend reattach reattain
  reattempt reauthorize rebid reboil recapitalise recapitalize recharter recheck rechristen
  recirculate recolonise recolonize recolor recolour recommission recompose recompute reconnect
  reconsign recontact recontaminate recook recross recrystallise recrystallize redeliver redial
  redissolve redistrict redivide redraft redraw redye reedit reeducate reembark reembody reemerge
  reemphasise reemphasize reemploy reengage reenlist reenter reequip reexplain reexport ref refactor
  refasten refile refold refortify refreeze regather regrade regrind rehab rehang rehire
  reincorporate reinfect reinflate reinoculate reinsert reinspect reinvest rejigger rejudge relabel
  relaunch relight relist remap remaster remeasure remelt remigrate remix remortgage renominate
  renumber reoccupy reoccur reorg repack repackage repave rephotograph repopulate reprice reprogram
  rerecord reroute resample resharpen resit resource resow respell respray restaff restitch restring
  restudy restyle resubscribe resupply resurvey reteach retest retrofire retweet retype reupholster
  rewarm rewash reweave rewed reweigh rewind rezone rift rightsize roadblock robocall robotise
  robotize roger roughneck roust routinise routinize rowel rustproof safari sally sauna sauté
  scapegoat scarp scope scrimshaw scrum scrump scuba sensationalise sensationalize sepulcher
  sepulchre sharecrop sharp sheave shim shortchange shotgun showboat showcase sidestroke simonize
  simulcast skivvy slab slob smarten snowplow snug solemnify somerset spearfish spellcheck spiff
  spindle spoor spore squiggle squirrel statement steward stiff straightjacket straitjacket
  stretcher striptease subtotal sucker supersaturate supersize surcease surplus suss synch
  synthetize tab tabu tallyho tart taser tassel tatter telecommute teleconference temp tenon text
  texture thrall tiff timber timetable tippex toilet toke tomb tong torque tough trampoline trial
  tromp troupe trow truant tryst tuft turbocharge twerk ump uncap underfeed underwhelm unfetter
  unfix unfriend uninstall unlatch unlimber unquote unshackle unsnap unstop unsubscribe uppercut
  uprear upstart upsurge upthrust upturn valve van vape vat vector veg version vice video vignette
  vise vision wainscot wale warranty waterboard watermark weasel weatherise weatherize webcast ween
  while whinge whitelist whup wig wildcat wile wimp wimple windmill window wise wit withe witter
  wood woodcut woof yes yuck yuk yuppify zing)
  (V))
