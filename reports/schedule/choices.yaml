# The Persian words of the drop-downs. A word that is not here is shown as it is.
"yes": بله
"no": خیر
low: معمولی
intermediate: متوسط
high: ویژه
sheltered: دور از هوای آزاد و خاک
weather: در معرض هوای آزاد
earth: ریخته‌شده روی خاک
corrosive: محیط خورنده
normal: بتن معمولی
sand-lightweight: بتن نیمه‌سبک
lightweight: بتن سبک
none: ندارد
sway: اثر پی-دلتای طبقه
full: پی-دلتای طبقه و انحنای عضو
strength: سطح مقاومت
working: سطح تنش مجاز
straight: مستقیم
headed: سردار
hook: قلاب
u-bar: میلگرد دوسرخم
one-way: یک‌طرفه
two-way: دوطرفه
flat: تخت
simple: دو سر ساده
one-end: یک سر پیوسته
both-ends: دو سر پیوسته
cantilever: طره
interior: میانی
exterior: کناری
edge-beam: کناری با تیر لبه
edge-x: کناری x
edge-y: کناری y
corner: گوشه
left: چپ
mid: وسط
right: راست
bottom: پایین
top: بالا
cm: سانتی‌متر
mm: میلی‌متر
moment-frame: قاب خمشی
dual: دوگانه
building-frame: قاب ساختمانی
bearing-wall: دیوار باربر
residential: مسکونی
hotel: هتل
office: اداری
classroom: کلاس
ward: بستری
shop: فروشگاه
upper-shop: فروشگاه طبقات بالا
parking: پارکینگ
assembly: اجتماعات
stair: پله
roof: بام
