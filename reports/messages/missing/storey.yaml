analysable_model: {en: an ETABS model that Bazbin can analyse, fa: مدل ایتبس، به صورتی که نرم‌افزار بتواند آن را تحلیل کند}
