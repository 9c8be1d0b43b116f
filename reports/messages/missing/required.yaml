required:
  en: what ETABS's design tables lack, leave blank or warn of, such as the Status column of the design summary
  fa: ستون‌های ناموجود، خانه‌های خالی یا هشدارهای جدول‌های طراحی ETABS، مانند ستون Status در خلاصه طراحی
modelled: {en: the drawn value of what differs from the model, fa: مقدار نقشه برای موردی که با مدل مغایرت دارد}
