exists:
  en: this file exists, so nothing was written; name another folder
  fa: این فایل از قبل وجود دارد و چیزی نوشته نشد؛ پوشه دیگری انتخاب کنید
next: {en: "Next: {command}", fa: "گام بعد: {command}"}
