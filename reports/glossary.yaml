# The Persian of reports/, rules/ and README.fa.md. tests/test_persian.py holds every `fa` string to it.
#
# `barred` are regular expressions. A barred form may stand only inside a match of one of the term's `except`.
terms:
  - en: computer file
    fa: فایل
    barred: [پرونده]
    except: [شماره پرونده]  # the case that an office opens for a building
  - en: the reviewing engineer
    fa: مهندس کنترل‌کننده
    barred: ['(مهندس|نظر|عهده|پذیرش|پذیرش‌های|با|به) بازبین\b']
    except: [ورود به بازبین, ^پذیرش‌های بازبین$]  # stored workbooks of results are known by this sheet's name
  - en: the program
    fa: نرم‌افزار
    barred: ['\bبازبین\b', '(همراه|پیش‌فرض|خودکار|محاسبات|مش‌بندی) برنامه\b']
    # Bazbin, as the product's name
    except: [نرم‌افزار بازبین, ^بازبین$, '# بازبین', ورود به بازبین, جدول میلگردگذاری بازبین, ^پذیرش‌های بازبین$]
  - en: critical zone
    fa: ناحیه بحرانی
    barred: [(ناحیه|نواحی) انتهایی, ناحیه دورگیرگذاری]
    except: [ناحیه انتهایی دیوار]  # the ends of a wall's section
  - {en: fails, fa: غیرقابل قبول, barred: [مردود, '\bرد\b', غیر قابل]}
  - {en: reading of a clause, fa: تفسیر, barred: [قرائت]}
  - {en: between two readings, fa: نیازمند نظر مهندس, barred: [میان دو تفسیر]}
  - {en: incomplete, fa: کنترل ناقص, barred: [ناتمام]}
  - en: beam-column joint
    fa: ناحیه اتصال تیر به ستون
    barred: [چشمه(‌های)? اتصال, '(برش|بر|تیرهای|دورگیر) گره(?![\w‌])']  # گره is a node of the analysis
  - {en: capacity-design shear, fa: برش طرح لرزه‌ای, barred: [برش ظرفیتی]}
  - {en: seismic-force-resisting system, fa: سیستم باربر لرزه‌ای, barred: ['لرزه‌بر\b', سیستم لرزه‌ای]}
  - {en: gravity member, fa: عضو ثقلی, barred: [غیرلرزه]}
  - {en: column hoop in the critical zone, fa: دورگیر, barred: [خاموت(‌های)? ناحیه بحرانی ستون]}
  - {en: column tie elsewhere, fa: تنگ, barred: ['خاموت(‌های)? (ستون|اتصال)\b']}
  - {en: bar schedule, fa: جدول میلگردگذاری, barred: [جدول آرماتور]}
  - {en: round of a review, fa: نوبت, barred: ['(ارسال|ارائه) (مجدد|پیشین|کنونی|جدید|تازه)', (نخستین|آخرین) (ارسال|ارائه)]}
  - {en: displacement, fa: تغییر مکان, barred: [تغییر‌?مکان]}
  - {en: load combination, fa: ترکیب بارگذاری, barred: ['ترکیب(‌های)? بار(ها|ی)?\b']}
  - {en: skin steel, fa: آرماتور جلدی (گونه), barred: ['(میلگرد|آرماتور)(های)? گونه\b']}
  - {en: offset of a beam from its column, fa: برون‌محوری, barred: [خروج از محور]}
  - en: level of earthquake loads
    fa: سطح
    barred: ['تراز (مقاومت|تنش مجاز|حالت‌های بار)', 'حد تنش مجاز', '(در|به) حد مقاومت']
  - {en: tie spacing in a column's middle, fa: فاصله تنگ‌ها خارج از ناحیه بحرانی, barred: [فاصله آرماتور برشی ستون$]}
  - {en: tension-controlled section, fa: کشش-کنترل بودن مقطع, barred: [رفتار کشش-کنترل مقطع]}
  - {en: "lap splice, or none", fa: "مشخصات وصله (اگر ندارد: ۰)", barred: [، یا نبودن آن]}
  - {en: missing combinations, fa: ترکیب‌های زیر در مدل نیست, barred: [در محل نتیجه]}
  - {en: governing place and combination, fa: مقطع و ترکیب بحرانی, barred: [در محل و ترکیب بارگذاری حاکم]}
  - {en: advice is not rechecked, fa: «توصیه»‌ها با محاسبه کنترل نشده‌اند, barred: [اما «توصیه» نه]}
  - {en: ring round a column on a plan, fa: دایره دور ستون, barred: [حلقه دور ستون]}
  - {en: relief for four beams, fa: کاهش مجاز در اتصال محصور از چهار طرف, barred: [تخفیف چهار تیر]}
  - {en: strength reduction factor, fa: ضریب کاهش مقاومت, barred: [ضریب کاهش برای مقطع]}
  - {en: fails a new check, fa: مغایرت با ضابطه جدید, barred: [کنترل افزوده, مغایرت در کنترل جدید]}
  - {en: another cause, fa: عامل مؤثر دیگر, barred: [^مؤثر دیگر]}
  - {en: failure criterion, fa: معیار گسیختگی, barred: [عامل پایان]}
  - {en: members that fall short, fa: اعضای فاقد شرط, barred: [اعضای ناکافی]}
  - {en: default, fa: پیش‌فرض, barred: [مگر به تصریح]}
  - {en: fingerprint, fa: شناسه نسخه, barred: [اثر انگشت]}
  - {en: evidence, fa: منبع, barred: ['مستند\b']}
  - {en: floor deck, fa: سقف, barred: [عرشه‌ها]}
  - {en: "a remedy, with its verb", fa: از … به … تغییر یابد, barred: ['^\{\w+\} \{\w+\} به‌جای \{\w+\}$']}
  - {en: bars in two layers, fa: در دو لایه, barred: ['\} \| \{']}
  - {en: bar size in prose, fa: Φ20, barred: ['(میلگرد|آرماتور|خاموت|تنگ|دورگیر) \d*T\d']}  # T20 is for typing
  - {en: correction notice, fa: برگه عودت, barred: [برگه اعلام ایراد]}
  - {en: ETABS, fa: ETABS, barred: [ایتبس]}
  - {en: P-delta, fa: پی-دلتا, barred: [پی‌?دلتا, P-Δ]}
  - {en: mode of vibration, fa: مود, barred: ['\bمد(ها|های)?\b']}
  - {en: unit, fa: واحد, barred: ['\bیکا(ی|ها|های)?\b']}
  - {en: secondary source, fa: منبع دست‌دوم, barred: [دست دوم]}

spelling:
  - {en: Persian letters, fa: ی و ک, barred: ['[يكى٠-٩]']}
  - {en: half-space after a prefix, fa: می‌شود, barred: ['(?<![\w‌])ن?می ', '\bن?می(شود|شوند|کند|کنند|تواند|توان|دهد|ماند|آید)\b']}
  - {en: half-space before a suffix, fa: ستون‌ها, barred: [' (ها|های|هایی|تر|ترین|اند)(?![\w‌])', '\b(آنها|ستونها|فایلها|ترکیبها)']}
  - {en: no stray half-space, fa: نیم‌فاصله, barred: ['‌[ ‌]', ' ‌']}
  - {en: Persian punctuation, fa: ، ؛ ؟, barred: ['[آ-ی][,;?]', '[آ-ی] [،؛؟]']}

# A Latin word of three letters or more must be listed here. Shorter ones are symbols and units.
latin:
  names: >-
    ACI ASCE CEB CIRSOC DCH DCL DCM FEMA INPRES NSCP NZS PEER SNI TBDY TSC
    Chrome Dask Edge SAP Bazbin eqdes OpenSees OpenSeesPy Pango Ctrl Tab English
  etabs: >-
    ETABS File Export Element Forces Pier Spandrel Section Designer Design Check Beam Shell Stiff Drop None Non sway
    User Defined Joint Offset Edge Constraint Status Top Bottom Left Right End Middle Max Min Combination LinStatic
    LinRespSpec END STORY UNITS
  file_types: csv docx EDB html HTML JPEG JSON pdf PDF PNG UTF xlsx yaml YAML zip
  symbols: fcd fyd fyt min SDS
  units: kgf kip ksi MPa psi ton tonf

# A flag, key, command or file name that the user must type stands in brackets, «» or backticks, after its Persian meaning, or
# ends the sentence as an example that one of these words brings in.
examples_follow: [مانند, "دستور نصب:", "برای شروع:", "پیش‌فرض:"]
