ambiguous:
  en: "{value} may be in centimetres or in millimetres. Write its unit, as in {value}cm, or state the file's unit of length once"
  fa: "معلوم نیست «{value}» به سانتی‌متر است یا میلی‌متر. واحد را پس از عدد بنویسید، یا واحد طول را یک بار برای کل فایل تعیین کنید"
odd:
  en: "{value} is not between {low} and {high} mm. Write its unit, as in L=250cm"
  fa: "«{value}» بین {low} و {high} میلی‌متر نیست. واحد را پس از عدد بنویسید، مانند L=250cm"
not_here:
  en: "{value}: only the added bars at the top and bottom of a beam take a length"
  fa: "«{value}»: طول را تنها برای میلگردهای تقویتی بالا و پایین تیر می‌توان نوشت"
reach_at_midspan:
  en: "{value}: bars at midspan take their whole length, as in L=300cm, and no reach from a face"
  fa: "«{value}»: برای میلگرد تقویتی وسط دهانه طول کل را بنویسید، مانند L=300cm؛ طول از بر تکیه‌گاه برای آن معنی ندارد"
past_the_span:
  en: "{value} runs far past a clear span of {span} mm. Write the length's unit, as in R=900mm"
  fa: "طول «{value}» از دهانه آزاد {span} میلی‌متری بسیار بیشتر است. واحد طول را پس از عدد بنویسید، مانند R=900mm"
centred:
  en: "Added bars with a length L are centred on an inner support, or on the clear span. At an outer support, L includes the part in the support and the hook."
  fa: "میلگرد تقویتی با طول L نسبت به تکیه‌گاه میانی، یا وسط دهانه آزاد، متقارن است. در تکیه‌گاه کناری، این طول شامل بخش داخل تکیه‌گاه و قلاب است."
