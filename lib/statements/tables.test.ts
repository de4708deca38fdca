import { expect, test } from "vitest";
import { lines, plain, read, refusalOf, SHOP, WAGES } from "../../test/statements/reading";

// Every file here is made up, after a habit that some bank has.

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
