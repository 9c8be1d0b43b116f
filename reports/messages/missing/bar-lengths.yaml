bar_lengths: {en: "the length of the added bars, as in 2T20 L=250cm", fa: "طول میلگردهای تقویتی"}
bar_reach: {en: "how far the added bars run past the face (R=120cm), or the support's depth and the bars' anchorage", fa: "طول میلگرد تقویتی از بر تکیه‌گاه، یا بعد تکیه‌گاه و جزئیات مهار میلگرد در آن"}
