format: 1
id: 2800-4
joins: true
title:
  en: Iranian Code of Practice for Seismic Resistant Design of Buildings (Standard 2800), fourth edition
  fa: آیین‌نامه طراحی ساختمان‌ها در برابر زلزله (استاندارد ۲۸۰۰)، ویرایش چهارم
short_title: {en: Standard 2800 (4th ed.), fa: استاندارد ۲۸۰۰ (ویرایش چهارم)}
sources:
  en: >-
    Standard 2800 itself was not read. Its clauses and values are taken from programs and articles that quote it (†), or
    are recalled (‡). No engineer has checked the rules against print.
  fa: >-
    متن استاندارد ۲۸۰۰ خوانده نشده است. بندها و مقادیر آن از نرم‌افزارها و مقاله‌هایی که آن را نقل کرده‌اند (†) یا از حافظه
    (‡) آمده است. هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
references:
  programs:
    en: Open programs that implement Standard 2800, among them civilTools
    fa: نرم‌افزارهای متن‌بازی که استاندارد ۲۸۰۰ را پیاده کرده‌اند، مانند civilTools
  articles:
    en: Iranian engineers' articles and teaching notes that quote Standard 2800
    fa: مقاله‌ها و جزوه‌های آموزشی که استاندارد ۲۸۰۰ را نقل کرده‌اند
  mabhas-6:
    en: A machine transcription of Mabhas 6 (1398)
    fa: رونوشت ماشینی مبحث ششم (۱۳۹۸)
