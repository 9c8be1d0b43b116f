exists:
  en: this file exists, so nothing was written; name another folder
  fa: این فایل از پیش وجود دارد و چیزی نوشته نشد؛ پوشه دیگری را نام ببرید
next: {en: "Next: {command}", fa: "گام بعد: {command}"}
