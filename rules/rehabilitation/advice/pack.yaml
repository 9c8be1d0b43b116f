# Advice that `bazbin assess` gives. It is no code, so it lies where `--code` does not look.
format: 1
id: ductility-advice
title: {en: Advice on least ductility, fa: توصیه‌های حداقل شکل‌پذیری}
short_title: {en: Advice, fa: توصیه‌ها}
sources:
  en: Elyasian's review of the ductility of reinforced-concrete members. These are recommendations, and no code's requirements.
  fa: این موارد از مقاله‌ای مروری درباره شکل‌پذیری اعضای بتن‌آرمه، نوشته الیاسیان، گرفته شده است. این‌ها توصیه‌اند و الزام هیچ آیین‌نامه‌ای نیستند.
