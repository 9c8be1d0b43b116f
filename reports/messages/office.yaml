file_number: {en: File number, fa: شماره پرونده}
too_many: {en: "a page has room for {most} signatories", fa: "حداکثر {most} امضاکننده در صفحه جا می‌گیرد"}
not_beside:
  en: put the logo in this file's own folder, and give its name alone, such as logo.png
  fa: فایل نشان را در پوشه همین فایل بگذارید و تنها نام آن را بنویسید، مانند logo.png
not_a_logo: {en: the logo is not a sound PNG or JPEG image, fa: نشان باید یک تصویر سالم PNG یا JPEG باشد}
logo_too_large: {en: "the logo is over {most} pixels wide or high", fa: "طول یا عرض نشان از {most} پیکسل بیشتر است"}
