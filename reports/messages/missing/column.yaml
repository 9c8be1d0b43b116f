dowels: {en: whether the column's bars start from dowels of their own, fa: وجود میلگردهای انتظار مجزا برای ستون}
wall_ductility: {en: the ductility of the wall that the column carries, fa: سطح شکل‌پذیری دیوار منقطع روی ستون}
load_cases: {en: "the unfactored load cases, or each seismic combination in both senses", fa: حالت‌های بار بدون ضریب، یا هر ترکیب لرزه‌ای در هر دو جهت}
free_height: {en: the height of the column that stands free of the wall, fa: ارتفاع بخشی از ستون که به دیوار متصل نیست}
