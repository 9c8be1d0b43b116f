format: 1
id: 2800-5
joins: true
title:
  en: Iranian Code of Practice for Seismic Resistant Design of Buildings (Standard 2800), fifth edition
  fa: آیین‌نامه طراحی ساختمان‌ها در برابر زلزله (استاندارد ۲۸۰۰)، ویرایش پنجم
short_title: {en: Standard 2800 (5th ed.), fa: استاندارد ۲۸۰۰ (ویرایش پنجم)}
sources:
  en: >-
    The fifth edition of Standard 2800 was not read, nor was any official notice of it found. Its clauses and values are
    taken from three programs that implement it (†); the table of systems is from one of them alone. What they do not
    give is taken from the fourth edition (‡). No engineer has checked the rules against print.
  fa: >-
    متن ویرایش پنجم استاندارد ۲۸۰۰ خوانده نشده و ابلاغیه رسمی آن هم یافت نشده است. بندها و مقادیر از سه نرم‌افزاری که آن را
    پیاده کرده‌اند (†) آمده است؛ جدول سیستم‌ها تنها از یکی از آن‌هاست. آنچه در آن‌ها نیست از ویرایش چهارم گرفته شده است (‡).
    هیچ مهندسی ضوابط را با نسخه چاپی تطبیق نداده است.
partial:
  en: >-
    It computes the spectrum, the system's height, the period, the static earthquake and the vertical earthquake. Drift,
    irregularity and the rest are left to the reviewer, so no building passes.
  fa: >-
    طیف، ارتفاع مجاز سیستم، زمان تناوب، زلزله استاتیکی معادل و نیروی قائم زلزله محاسبه می‌شود. تغییر مکان جانبی،
    نامنظمی‌ها و دیگر ضوابط با مهندس کنترل‌کننده است؛ از این رو هیچ ساختمانی پذیرفته اعلام نمی‌شود.
references:
  programs:
    en: Open programs that implement the fifth edition of Standard 2800
    fa: نرم‌افزارهای متن‌بازی که ویرایش پنجم استاندارد ۲۸۰۰ را پیاده کرده‌اند
