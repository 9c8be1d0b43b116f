title: {en: Chosen readings, fa: تفسیرهای انتخاب‌شده}
question: {en: Question, fa: پرسش}
reading: {en: Reading, fa: تفسیر}
by: {en: Chosen by, fa: انتخاب‌کننده}
count:
  en: "Clauses with two readings, of which {names} chose one: {count}."
  fa: "در {count} بندِ دارای دو تفسیر، تفسیر انتخابی {names} به کار رفته است."
chosen:
  en: "{clause}: {ask} {reading} ({name}, {date})"
  fa: "بند {clause}: {ask} {reading} ({name}، {date})"
idle:
  en: "The reading that {name} chose for {question} is not used: the question has changed, or a pack has settled it."
  fa: "تفسیری که {name} برای {question} انتخاب کرده به کار نرفته است، زیرا پرسش تغییر کرده یا ضوابط دفتر به آن پاسخ داده است."
none: {en: This code has no such questions., fa: در این آیین‌نامه پرسشی برای انتخاب تفسیر ثبت نشده است.}
differ:
  en: The two checks used different readings of the code. A difference below may come from that and not from the design.
  fa: تفسیرهای انتخاب‌شده در دو کنترل یکی نیست. تفاوت‌ها ممکن است از تفسیر آیین‌نامه باشد، نه از اصلاح طرح.
no_question: {en: "{code} has no question '{question}'{hint}", fa: "در {code} پرسشی با شناسه «{question}» نیست{hint}"}
none_chosen: {en: "no reading of '{question}' has been chosen", fa: "برای «{question}» تفسیری انتخاب نشده است"}
