counted_bars:
  en: "'{value}' counts its bars; write one face's bars by size and spacing, as in T12@200 or T12@200+T10@200"
  fa: "در «{value}» تعداد آمده است؛ میلگرد هر وجه را با قطر و فاصله بنویسید، مانند T12@200 یا T12@200+T10@200"
round_and_rectangular: {en: "give either diameter, or x and y", fa: "یا قطر (diameter) را بنویسید، یا ابعاد (x, y) را"}
stirrups_and_studs: {en: "give either stirrups or studs, not both", fa: یا خاموت را بنویسید یا گل‌میخ را}
uncounted_legs:
  en: "'{value}' must count all the legs on one line round the column, as in 16T10@80"
  fa: "در «{value}» باید تعداد همه ساق‌های یک ردیف پیرامون ستون بیاید، مانند 16T10@80"
many_columns:
  en: "a panel takes at most {most} columns; describe the others in another slab"
  fa: "هر چشمه حداکثر {most} ستون می‌پذیرد؛ بقیه را در دال دیگری بنویسید"
column_too_large:
  en: "the column is larger than the footing along {axis}"
  fa: "بعد ستون در راستای {axis} از شالوده بزرگ‌تر است"
square_band: {en: a square footing has no central band, fa: شالوده مربعی نوار میانی ندارد}
joins_itself: {en: a tie beam joins two different members, fa: کلاف باید دو عضو متفاوت را به هم وصل کند}
bottom: {en: "bottom {bars}", fa: "پایین: {bars}"}
top: {en: "top {bars}", fa: "بالا: {bars}"}
band: {en: "band {bars}", fa: "نوار میانی: {bars}"}
