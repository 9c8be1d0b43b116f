flange_cut:
  en: A flange counts for at most 8 thicknesses, an eighth of the clear span and half the gap between joists, on each side of the web. These beams state more.
  fa: بیرون‌زدگی بال در هر سوی جان حداکثر ۸ برابر ضخامت آن، یک‌هشتم دهانه آزاد و نصف فاصله آزاد تیرچه‌ها منظور می‌شود. عرض بال واردشده برای این تیرها از این حد بیشتر است.
legs_without_bars:
  en: A stirrup leg counts only where it has a bar to hook round at both top and bottom. These beams have more legs than that.
  fa: ساق خاموت تنها وقتی منظور می‌شود که در بالا و پایین دور میلگرد طولی قلاب شود. در این تیرها تعداد ساق‌ها بیش از میلگردهای موجود است.
loaded_on_top:
  en: >-
    Shear is taken at d from a column or a wall, since the force rows show a spread load. A beam that is loaded along its
    soffit must say `shear_at_d: false`.
  fa: >-
    چون نیروها بار گسترده را نشان می‌دهند، برش در فاصله d از بر ستون یا دیوار منظور شده است. برای تیری که بار به پایین
    آن وارد می‌شود باید در ورودی اعلام شود که این کاهش مجاز نیست.
