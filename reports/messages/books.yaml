# A clause of a book other than the concrete code starts with that book's key: `2800 3-3-1`, `2800 Table 3-4`.
"2800": {en: Standard 2800, fa: استاندارد ۲۸۰۰}
Mabhas-6: {en: Mabhas 6, fa: مبحث ششم}
clause_of: {en: "{number} of {book}", fa: "{number} {book}"}
table_of: {en: "Table {number} of {book}", fa: "جدول {number} {book}"}
