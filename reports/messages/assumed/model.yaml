case_types:
  en: >-
    In comparing load combinations, each load case is what its type says, at full size. Cases of other types (soil,
    temperature, vertical earthquake) are passed over, and no combination is asked for wind, snow or live load that the model lacks.
  fa: >-
    در مقایسه ترکیب‌های بارگذاری، هر حالت بار مطابق نوع تعریف‌شده آن و با مقدار کامل فرض شده است. حالت‌های دیگر (خاک،
    دما، مؤلفه قائم زلزله) نادیده گرفته شده‌اند و برای باد، برف یا بار زنده‌ای که مدل ندارد ترکیبی خواسته نشده است.
roof_live:
  en: In comparing load combinations, a live case that lies only on roofs, at no more than 1.5 kN/m², is the roof's live load.
  fa: در مقایسه ترکیب‌های بارگذاری، بار زنده‌ای که تنها بر بام وارد شده و از ۱٫۵ کیلونیوتن بر مترمربع بیشتر نیست، بار زنده بام محسوب شده است.
partition_names:
  en: A load case is taken as that of partitions by its name, such as LPART or PARTITION. A floor with none above it is a roof.
  fa: حالت بار تیغه‌ها از روی نام آن شناخته شده است. سقفی که بالای آن سقف دیگری نیست، بام به شمار آمده است.
use_misspelt:
  en: The floors' uses name a storey or a floor that the model does not have, so none of them was taken.
  fa: در کاربری طبقات، نام طبقه یا سقفی آمده که در مدل نیست؛ از این رو هیچ‌یک از کاربری‌ها منظور نشده است.
