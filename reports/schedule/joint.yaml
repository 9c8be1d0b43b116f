# The format is described in beam.yaml.
sheet: {en: Joints, fa: اتصالات}
aliases: [joint, اتصال, گره, گره‌ها, چشمه اتصال]
columns:
  - key: hoops
    en: Hoops
    fa: دورگیر ناحیه اتصال
    aliases: [ties, joint ties, خاموت, دورگیر, تنگ]
    example: 4T10@10cm
    needed: true
    note: {en: Legs are counted as in the column below, fa: ساق‌ها مانند ستون زیر اتصال شمرده می‌شوند}
  - key: slab_bars
    en: Slab bars
    fa: میلگرد دال همکار
    example: 4T10
    note:
      en: Those within the effective width of each beam; 0 if there are none
      fa: میلگردهای واقع در عرض مؤثر هر تیر؛ اگر ندارد 0 بنویسید
