import { expect, test } from "vitest";
import { lines, read, refusalOf } from "../../test/statements/reading";

// Every file here is made up, after a habit that some bank has.

const [SHOP, WAGES] = ["2025-03-14 -1250 Shop", "2025-03-27 185000 Wages"];
const plain = (more = {}) => ({ rows: [SHOP, WAGES], skipped: [], asks: [], foreign: null, ...more });

test.for([
  [
    "a balance before the amount",
    ["Date,Balance,Amount,Text", "2025-03-14,87.50,-12.50,Shop", "2025-03-27,1937.50,1850.00,Wages"],
  ],
  ["no header, and the balance first", ["2025-03-14;87,50;-12,50;Shop", "2025-03-27;1937,50;1850,00;Wages"]],
  [
    "no header, and money in before money out",
    ["27 Mar 2025,Wages,1850.00,,1937.50", "14 Mar 2025,Shop,,12.50,87.50"],
    { rows: [WAGES, SHOP] },
  ],
  [
    "no header, an account number and two balances",
    [
      "123456789\tEUR\t20250314\t100,00\t87,50\t20250314\t-12,50\tShop",
      "123456789\tEUR\t20250327\t87,50\t1937,50\t20250327\t1850,00\tWages",
    ],
  ],
  [
    "no header, and filler columns",
    ['"03/14/2025","-12.50","*","","Shop"', '"03/27/2025","1850.00","*","1041","Wages"'],
  ],
  [
    "zeros and dashes in the unused column",
    ["Date,Memo,Debit Amount,Credit Amount", "14/03/2025,Shop,12.50,0.00", "27/03/2025,Wages,-,1850.00"],
  ],
  [
    "minus signs in the debit column",
    ["Date;Libellé;Débit euros;Crédit euros", "14/03/2025;Shop;-12,50;", "27/03/2025;Wages;;+1 850,00"],
  ],
  [
    "marks after the amounts",
    ["Datum;Text;Umsatz", "14.03.2025;Shop;12,50 S", "27.03.2025;Wages;1.850,00 H"],
  ],
  [
    "a mark on credits alone",
    ["Date,Details,Amount", "14-Mar-25,Shop,12.50", '27-Mar-25,Wages,"1,850.00 CR"'],
  ],
  [
    "a type beside signed amounts, and a delimiter at each end",
    [
      "Details,Posting Date,Description,Amount,Type,Check or Slip #",
      "DEBIT,03/14/2025,Shop,-12.50,DEBIT_CARD,,",
      "CREDIT,03/27/2025,Wages,1850.00,ACH_CREDIT,,",
    ],
  ],
  [
    "signs against the indicator",
    ["Date,Payee,Amount,Type", "2025-03-14,Shop,12.50,Debit", "2025-03-27,Wages,-1850.00,Credit"],
  ],
  [
    "a column that says cleared",
    ["Date,Payee,Amount,Cleared", "2025-03-14,Shop,-12.50,C", "2025-03-27,Wages,1850.00,C"],
  ],
  [
    "the amount in a foreign currency too",
    [
      "Date,Name,Local amount,Local currency,Amount,Currency",
      "14/03/2025,Shop,-13.60,USD,-12.50,EUR",
      "27/03/2025,Wages,1850.00,EUR,1850.00,EUR",
    ],
  ],
  [
    "gross, fee and net",
    [
      "Date,Name,Currency,Gross,Fee,Net",
      "14/03/2025,Shop,EUR,-12.50,0.00,-12.50",
      "27/03/2025,Wages,EUR,1900.00,-50.00,1850.00",
    ],
  ],
  [
    "a fee on top of the amount",
    [
      "Date,Description,Amount,Fee,Balance",
      "2025-03-14,Shop,-12.50,0.00,87.50",
      "2025-03-27,Wages,1851.00,1.00,1937.50",
    ],
  ],
  [
    "the value date first",
    [
      "F. Valor;Fecha;Concepto;Importe",
      "16/03/2025;14/03/2025;Shop;-12,50",
      "28/03/2025;27/03/2025;Wages;1.850",
    ],
  ],
  [
    "months in French and Swedish",
    ["Date,Text,Amount", "14 mars 2025,Shop,-12.50", "torsdag 27 mars 2025,Wages,1850"],
  ],
  [
    "two-digit years first",
    ["Datum;Text;Belopp", "25-03-14;Shop;-12,50", "25-03-27;Wages;1850,00"],
    { asks: ["dateOrder"] },
  ],
  [
    "a spreadsheet's day numbers",
    ["Date,Text,Amount", "45730,Shop,-12.5000", "45743,Wages,1850.0000000000002"],
  ],
  [
    "whole lines in quotes",
    ['"Date,Text,Amount"', '"2025-03-14,Shop,-12.50"', '"2025-03-27,""Wages"",1850"'],
  ],
  [
    "spaces around quoted cells",
    ['"Date" , "Text" , "Amount"', '"2025-03-14" , "Shop" , "-12,50"', '"2025-03-27" , "Wages" , "1.850,00"'],
  ],
  [
    "payer and payee",
    ["Datum;Auftraggeber;Empfänger;Betrag", "14.03.25;Me;Shop;-12,50", "27.03.25;Wages;Me;1850"],
  ],
  [
    "a stray quote",
    ["Date,Text,Amount", '2025-03-14,"Shop,-12.50', '2025-03-27,Wages",1850'],
    { rows: ['2025-03-14 -1250 "Shop', '2025-03-27 185000 Wages"'] },
  ],
  [
    "a description on further lines",
    [
      "Date,Text,Amount",
      '2025-03-14,"Shop\nCork",-12.50',
      ",Card 12,",
      ",,",
      "2025-03-27,Wages,1850",
      ",March",
    ],
    { rows: [`${SHOP} Cork Card 12`, `${WAGES} March`] },
  ],
  [
    "a summary above the table",
    [
      "Description,,Summary Amt.",
      "Beginning balance as of 03/01/2025,,100.00",
      "",
      "Date,Description,Amount,Running Bal.",
      "03/01/2025,Beginning balance as of 03/01/2025,,100.00",
      "03/14/2025,Shop,-12.50,87.50",
      "03/27/2025,Wages,1850.00,1937.50",
    ],
    { skipped: ["1 outside", "2 outside", "5 summary"] },
  ],
  [
    "balances and a total among the amounts",
    [
      "Datum;Text;Betrag",
      "01.03.2025;Anfangssaldo;100,00",
      "14.03.2025;Shop;-12,50",
      "27.03.2025;Wages;1850,00",
      "31.03.2025;Summe;1837,50",
    ],
    { skipped: ["2 summary", "5 summary"] },
  ],
  [
    "credits with a minus in their own column",
    ["Date,Description,Debit,Credit", "03/14/2025,Shop,12.50,", "03/27/2025,Wages,,-1850.00"],
  ],
  [
    "an indicator on credits alone",
    ["Date,Description,Amount,", "14-Mar-2025,Shop,12.50,", "27-Mar-2025,Wages,+ 1850.00,CR"],
  ],
  [
    "one known heading of a pair",
    ["Dato;Tekst;Ut fra konto;Til konto", "14.03.2025;Shop;12,50;", "27.03.2025;Wages;;1850"],
  ],
  ["the balance before each line", ["14-03-2025,Shop,100.00,-12.50", "27-03-2025,Wages,87.50,1850.00"]],
  [
    "the same amount in an old currency",
    [
      "Date;Libellé;Montant(EUROS);Montant(FRANCS)",
      "14/03/2025;Shop;-12,50;-81,99",
      "27/03/2025;Wages;1850;12135,20",
    ],
  ],
  [
    "labelled blocks",
    [
      "Account: 1234",
      "",
      "Date: 14/03/2025",
      "Description: Shop",
      "Amount: -12.50",
      "",
      "Date: 27/03/2025",
      "Description: 'Wages",
      "Amount: 1850.00",
    ],
    { skipped: ["1 outside"] },
  ],
  [
    "no header, and the closing balance last",
    ["14/03/2025;-12,50;;Shop;Divers", "27/03/2025;1850;;Wages;Divers", "31/03/2025;1937,50;01234"],
    { skipped: ["3 summary"] },
  ],
  [
    "an unknown status without a balance",
    [
      "Date,Text,Amount,State,Balance",
      "2025-03-14,Shop,-12.50,OK,87.50",
      "2025-03-15,Taxi,-9,PERUTTU,",
      "2025-03-27,Wages,1850,OK,1937.50",
    ],
    { skipped: ["3 pending"] },
  ],
  [
    "an unquoted comma that moves the amount",
    [
      "Date,Text,Amount,Balance",
      "2025-03-14,Shop,-12.50,87.50",
      "2025-03-15,Flat, 12,-9.00,78.50",
      "2025-03-27,Wages,1850.00,1928.50",
    ],
    { skipped: ["3 extraCells"] },
  ],
  [
    "the date once a day",
    [
      "Date,Text,Paid out,Paid in,Balance",
      "14/03/2025,Shop,12.50,,",
      ",Shop,12.50,,75.00",
      "27/03/2025,Wages,,1850,1925.00",
    ],
    { rows: [SHOP, SHOP, WAGES] },
  ],
  [
    "payees with misleading names",
    [
      "Date,Text,Amount",
      "2025-03-14,NEW BALANCE,-1",
      "2025-03-15,Pending Records Ltd,-1",
      "15 Mar,Bus,-1",
      "2025-03-27,Wages,1850",
    ],
    {
      rows: ["2025-03-14 -100 NEW BALANCE", "2025-03-15 -100 Pending Records Ltd", WAGES],
      skipped: ["4 noYear"],
    },
  ],
  [
    "a status column",
    [
      "Date,Text,Amount,State",
      "2025-03-14,Shop,-12.50,COMPLETED",
      "2025-03-15,Taxi,-9.00,REVERTED",
      "2025-03-27,Wages,1850,COMPLETED",
      "2025-03-28,Hotel,-80,PENDING",
    ],
    { skipped: ["3 pending", "5 pending"] },
  ],
  [
    "a section of pending payments",
    [
      "Pending transactions",
      "Date,Text,Amount",
      "2025-03-28,Hotel,-80",
      "Posted transactions",
      "Date,Text,Amount",
      "2025-03-14,Shop,-12.50",
      "2025-03-27,Wages,1850",
    ],
    { skipped: ["1 outside", "3 pending", "4 notTransaction", "5 header"] },
  ],
  [
    "unsigned amounts after an opening balance",
    [
      "Date,Text,Amount,Balance",
      "2025-03-01,Opening balance,,100.00",
      "2025-03-14,Shop,12.50,87.50",
      "2025-03-27,Wages,1850.00,1937.50",
    ],
    { skipped: ["2 summary"] },
  ],
])("%s", ([, file, differences]) => {
  expect(read(lines(...file))).toEqual(plain(differences));
});

test("good rows are taken, and each bad one is listed with its line and reason", () => {
  const bad = [
    "31/02/2025,A,-1.00",
    ",B,-1.00",
    "20/03/2025,C,",
    "20/03/2025,D,1e3",
    "20/03/2025,E,-1.234",
    "20/03/2099,F,-1.00",
    "20/03/2025,G,-$5.00",
    "20/03/2025,H,-1,234.56",
    "Pending,I,-1.00",
  ];
  expect(
    read(lines("Date,Text,Amount", "14/03/2025,Shop,-12.50", ...bad, "27/03/2025,Wages,1850.00")),
  ).toEqual(
    plain({
      skipped: [
        "3 badDate",
        "4 noDate",
        "5 noAmount",
        "6 badAmount",
        "7 decimals",
        "8 future",
        "9 otherCurrency",
        "10 extraCells",
        "11 pending",
      ],
    }),
  );
});

test("a figure cut in two is noticed even where blank cells at the end leave room for it", () => {
  const file = lines(
    "Date,Text,Amount,Notes",
    "14/03/2025,Shop,-12.50,",
    "20/03/2025,Rent,-1,234.56,",
    "27/03/2025,Wages,1850.00,",
  );
  expect(read(file)).toEqual(plain({ skipped: ["3 extraCells"] }));
  expect(read(lines("2025-03-14,Shop,-12,50", "2025-03-27,Wages,1850,00"))).toMatchObject({
    rows: [],
    skipped: ["1 extraCells", "2 extraCells"],
  });
});

test("two equal fares on one day are two transactions, and a filling station called Total is one", () => {
  expect(
    read(lines("Date,Text,Amount", "2025-03-14,Bus,-2.10", "2025-03-14,Bus,-2.10", "2025-03-15,TOTAL,-60"))
      .rows,
  ).toEqual(["2025-03-14 -210 Bus", "2025-03-14 -210 Bus", "2025-03-15 -6000 TOTAL"]);
});

test("number style and date order come from the whole column, not from the call", () => {
  const file = lines("Date;Text;Amount", "03/04/2025;Rent;-1.200", "03/14/2025;Shop;-12,50");
  for (const locale of ["en-IE", "en-US", "de-DE"])
    expect(read(file, {}, { locale })).toEqual(plain({ rows: ["2025-03-04 -120000 Rent", SHOP] }));
});

test.for([
  ["dateOrder", "mdy", ["Date,Text,Amount", "03/04/2025,Shop,-12.50"], ["2025-03-04 -1250 Shop"]],
  [
    "dateOrder",
    "mdy",
    ["Date,Text,Amount", "03/04/2025,A,-1", "03/14/2025,B,-1", "15/03/2025,C,-1"],
    ["2025-03-04 -100 A", "2025-03-14 -100 B"],
  ],
  ["decimal", ",", ["Date;Text;Amount", "2025-03-14;Rent;-1.200"], ["2025-03-14 -120000 Rent"]],
  ["positive", "out", ["Date,Text,Amount", "2025-03-14,Shop,12.50"], [SHOP]],
  [
    "positive",
    "out",
    ["Date,Text,Amount", "2025-03-14,Shop,12.50", "2025-03-15,Bus,2", "2025-03-27,Payment - thank you,-50"],
    [SHOP, "2025-03-15 -200 Bus", "2025-03-27 5000 Payment - thank you"],
  ],
  [
    "positive",
    "out",
    ["Date,Text,Amount,Balance", "2025-03-14,Shop,12.50,87.50", "2025-03-27,Wages,-1850,1937.50"],
    [SHOP, WAGES],
  ],
  [
    "unsigned",
    "out",
    [
      "Date,Text,Amount,Balance",
      "2025-03-14,Shop,12.50,87.50",
      "2025-03-15,Bus,2,85.50",
      "2025-03-27,Wages,1850,1935.50",
    ],
    [SHOP, "2025-03-15 -200 Bus", WAGES],
  ],
  [
    "signs",
    "balance",
    [
      "Date,Text,Amount,Balance",
      "2025-03-13,Bus,-2,100",
      "2025-03-14,Shop,12.50,87.50",
      "2025-03-15,Bus,-2,85.50",
      "2025-03-27,Wages,1850,1935.50",
    ],
    ["2025-03-13 -200 Bus", SHOP, "2025-03-15 -200 Bus", WAGES],
  ],
  [
    "moneyOut",
    "4",
    ["2025-03-14,Shop,,12.50", "2025-03-14,Shop,,12.50", "2025-03-27,Wages,-1850,"],
    [SHOP, SHOP, WAGES],
  ],
  ["moneyOut", "4", ["2025-03-14,Shop,,12.50", "2025-03-27,Wages,1850,"], [SHOP, WAGES]],
  ["amount", "4", ["2025-03-14,Shop,-3.30,-12.50", "2025-03-27,Wages,7.70,1850"], [SHOP, WAGES]],
  [
    "table",
    "2",
    [
      "Date,Text,Amount",
      "2025-01-14,A,-1",
      "2025-01-15,B,-1",
      "",
      "Payee,Amount,Date",
      "Shop,-12.50,2025-03-14",
    ],
    [SHOP],
  ],
])("what the file cannot settle is asked: %s", ([id, answer, file, rows]) => {
  expect(read(lines(...file)).asks).toEqual([id]);
  expect(read(lines(...file), { [id]: answer })).toMatchObject({ rows, asks: [] });
});

test("a balance alone is never taken for the amount", () => {
  expect(read(lines("Date,Text,Balance", "2025-03-14,Shop,87.50"))).toMatchObject({
    rows: [],
    asks: ["amount"],
  });
});

test("what was settled can be overruled, but only by one of its options", () => {
  const file = lines("Date,Value date,Text,Note,Amount,Other", "2025-03-14,2025-03-16,Shop,Food,-12.50,-3");
  expect(read(file, { date: "2", description: "4", amount: "6", positive: "out" }).rows).toEqual([
    "2025-03-16 300 Food",
  ]);
  expect(refusalOf(file, { amount: "7" })).toBe("statement_choice");
});

test.for([
  ["GBP", ["Date,Text,Amount (GBP)", "2025-03-14,Shop,-12.50"]],
  ["£", ["Date,Text,Amount", "2025-03-14,Shop,-£12.50"]],
  ["CAD", ["Date,Text,Amount,Currency", "2025-03-14,Shop,-$12.50,CAD"]],
  ["DKK", ["Valuta: DKK", "Dato;Tekst;Beløb", "14.03.2025;Shop;-12,50"]],
])("a statement in %s is named as such", ([foreign, file]) => {
  expect(read(lines(...file))).toMatchObject({ rows: [SHOP], foreign });
});

test("a symbol that fits the call's currency is that currency, with its decimals", () => {
  expect(
    read(
      lines("Date,Text,Amount", '2025-03-14,Shop,"-¥1,250"', '2025-03-15,Rent,"-¥1,000,000"'),
      {},
      { currency: "JPY" },
    ),
  ).toEqual(plain({ rows: [SHOP, "2025-03-15 -1000000 Rent"] }));
});

test("a foreign statement is converted only at a rate that is given, and each row says so", () => {
  const file = lines("Date,Text,Amount (GBP)", "2025-03-14,Shop,-12.50");
  expect(read(file, { rate: "1,155" }).rows).toEqual(["2025-03-14 -1444 Shop (GBP 12.50 × 1.155)"]);
  expect(["0", "-1", "much", ""].map((rate) => refusalOf(file, { rate }))).toEqual(
    Array(4).fill("statement_rate"),
  );
});

test("without a header, a short last line with only an account number is the closing balance", () => {
  const rows = [
    "14/03/2025;-12,50;Carte;;Shop;;0;Divers",
    "27/03/2025;1850,00;Virement;0001;;Wages;0;Divers",
  ];
  expect(read(lines(...rows, "31/03/2025;1463,32;;01234 056789A")).skipped).toEqual(["3 summary"]);
  expect(read(lines(...rows, "31/03/2025;-8,00;Carte;;Bus")).rows).toHaveLength(3);
});
