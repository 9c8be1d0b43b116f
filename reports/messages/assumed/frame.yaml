two_legs:
  en: Stirrups or ties written without a number of legs are one closed hoop, with two legs each way.
  fa: خاموت یا تنگی که تعداد ساق آن نوشته نشده، یک حلقه بسته با دو ساق در هر راستا فرض شده است.
continuous_bars:
  en: The bars that a beam's left, mid and right have in common run its whole span.
  fa: میلگردهای مشترک میان چپ، میانه و راست تیر، سراسری فرض شده‌اند.
layer_gap:
  en: "Layers of bars are {gap} mm apart, clear."
  fa: "فاصله آزاد لایه‌های آرماتور {gap} میلی‌متر فرض شده است."
even_legs:
  en: Where a column has fewer tie legs than bars on a face, the legs are spread as evenly as the bars allow.
  fa: هر جا تعداد ساق‌های تنگ از میلگردهای یک وجه ستون کمتر است، توزیع ساق‌ها تا حد امکان یکنواخت فرض شده است.
equal_shares:
  en: Where the beams' probable moments limit a column's design shear, each column at a joint takes its share by stiffness, and at least half, and no beam is missing from the project.
  fa: هر جا لنگر مقاوم محتمل تیرها برش طرح ستون را محدود می‌کند، هر ستون به نسبت سختی خود، و دست‌کم نیمی، از این لنگر سهم می‌برد و فرض شده است که همه تیرهای متصل به اتصال در پروژه آمده‌اند.
even_stirrup_legs:
  en: Where a beam's stirrups have more than two legs, the legs are spread evenly across its width.
  fa: هر جا خاموت تیر بیش از دو ساق دارد، توزیع ساق‌ها در عرض تیر یکنواخت فرض شده است.
one_tie_size:
  en: Where the stirrups or ties of only one zone are given, the long bars are placed as if those of the other were no thicker.
  fa: هر جا خاموت یا تنگ تنها برای یک ناحیه داده شده، محل میلگردهای طولی با این فرض تعیین شده که قطر آن در ناحیه دیگر بیشتر نیست.
not_under_wall:
  en: Columns that are not marked under_wall carry no discontinued wall.
  fa: فرض شده است که ستون‌ها زیر دیوار منقطع نیستند، مگر آنکه خلاف آن در فایل پروژه اعلام شده باشد.
