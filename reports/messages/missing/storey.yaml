analysable_model: {en: an ETABS model that Bazbin can analyse, fa: مدل ETABS قابل تحلیل با نرم‌افزار}
storey_results:
  en: "storey results: a model that Bazbin can analyse, or ETABS's tables of storey drifts, forces and masses"
  fa: "نتایج طبقات: مدلی که نرم‌افزار بتواند تحلیل کند، یا جدول‌های تغییر مکان نسبی، نیرو و جرم طبقات از ETABS"
storey_tables:
  en: >-
    ETABS's storey tables for this model, with the accidental eccentricity, or the designer's own calculation: the
    results at hand lie too near a limit, or only bound it
  fa: >-
    جدول‌های طبقات همین مدل از ETABS با برون‌مرکزی اتفاقی، یا محاسبه طراح؛ زیرا نتایج موجود بیش از اندازه به حد مجاز
    نزدیک است یا تنها کران آن را نشان می‌دهد
storey_centres: {en: the centres of mass and rigidity of each storey, fa: مرکز جرم و مرکز سختی هر طبقه}
storey_bars:
  en: the bars and forces of every column and wall in this storey and the one above
  fa: آرماتورها و نیروهای همه ستون‌ها و دیوارهای این طبقه و طبقه بالای آن
modelled_floors: {en: a model in which the floors are drawn, fa: مدلی که سقف‌ها در آن ترسیم شده باشد}
site_separation:
  en: the distance from the building to the boundary of its plot
  fa: فاصله ساختمان از مرز زمین مجاور (درز انقطاع)
foundation_overturning:
  en: a check of overturning that counts the foundation's own weight and size
  fa: کنترل واژگونی با در نظر گرفتن وزن و ابعاد پی
dual_frames:
  en: >-
    the bars of every beam and column, with a model that Bazbin can analyse; or, where they are given and lie near their
    strength, the designer's own model of the frames alone
  fa: >-
    آرماتورهای همه تیرها و ستون‌ها همراه با مدلی که نرم‌افزار بتواند تحلیل کند؛ و اگر آرماتورها داده شده و مقاومت نزدیک
    به تقاضاست، مدل ۲۵ درصد طراح
dual_walls:
  en: >-
    the bars of every wall and coupling beam, with a model that Bazbin can analyse; or, where they are given and lie
    near their strength, the designer's own model of the walls alone
  fa: >-
    آرماتورهای همه دیوارها و تیرهای همبند همراه با مدلی که نرم‌افزار بتواند تحلیل کند؛ و اگر آرماتورها داده شده و مقاومت
    نزدیک به تقاضاست، مدل ۵۰ درصد طراح
plain_stiffness:
  en: >-
    a model with cracked slabs, the usual modulus, rigid zones no longer than the joints, and no side supports above the
    seismic base; or the designer's grounds for the stiffness on which this verdict rests
  fa: >-
    مدلی با دال‌های ترک‌خورده، مدول ارتجاعی متعارف، نواحی صلب انتهایی در حد ابعاد گره و بدون تکیه‌گاه جانبی در بالای تراز
    پایه؛ یا توجیه طراح برای سختی‌ای که این نتیجه به آن وابسته است
whole_mass: {en: a model whose mass holds the whole seismic weight, fa: مدلی که جرم آن همه وزن مؤثر لرزه‌ای را در بر داشته باشد}
held_base:
  en: the grounds for a seismic base above storeys that have no basement walls in the model
  fa: توجیه انتخاب تراز پایه در بالای طبقاتی که در مدل دیوار حائل ندارند
