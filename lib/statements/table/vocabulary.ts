// What banks write in English, German, French, Spanish, Dutch, Danish and Swedish, without case or accents.

const words = (...lists: string[]): RegExp => new RegExp(`\\b(?:${lists.join("|")})\\b`);
const whole = (...lists: string[]): RegExp => new RegExp(`^(?:${lists.join("|")})$`);

export const HEADINGS = {
  date: words(
    "dates?|^day$|^posted$|^booked$|(?:transaction|posting|booking|value|trans|txn|post)date",
    "\\w*datum|buchungstag|^buchung$|wertstellung|valutatag|^jour$",
    "fecha|^dia$|^f (?:valor|operacion|contable|oper)|^data$",
    "\\w*dato|^bogfort$|\\w*(?:forings|transaktions|valuta|rente)dag",
  ),
  balance: words("\\w*balance|bal|\\w*saldo\\w*|solde|kontostand|disponi\\w+|behallning|running total"),
  moneyOut: words(
    "debits?|withdrawals?|(?:paid|money|amount) out|^out$|outflows?|outgoings?|spent|expenses?",
    "soll(?:betrag)?|belastung(?:en)?|lastschrift(?:en)?|ausgang|ausgaben?|auszahlung(?:en)?",
    "retraits?|sorties?|depenses?|debitos?|cargos?|debe|gastos?|retiros?|salidas?",
    "debet(?:bedrag)?|af|afschrijving(?:en)?|uit|uitgaven",
    "haevet|haevning(?:er)?|udbetal\\w+|udgift(?:er)?|ud|uttag|utbetal\\w+|ut",
  ),
  moneyIn: words(
    "credits?|deposits?|(?:paid|money|amount) in$|^in$|inflows?|incomings?|income|receipts|received|lodgements?",
    "haben(?:betrag)?|gutschrift(?:en)?|eingang|einnahmen?|einzahlung(?:en)?",
    "depots?|entrees?|recettes?|creditos?|abonos?|haber|ingresos?|depositos?|entradas?",
    "creditbedrag|bij|bijschrijving(?:en)?|inkomsten",
    "kredit|indsat|indbetal\\w+|indtaegt(?:er)?|ind|inn|insattning(?:ar)?|inbetal\\w+",
  ),
  fee: whole("(?:\\w+ )?fees?(?: amount)?|gebuhr(?:en)?|frais|comision|kosten|gebyr|avgift"),
  amount: words(
    "\\w*amount|amt|^net$|^value$|^sum$|\\w*betrag|^umsatz$|^wert$|montant|^somme$",
    "importe|monto|cantidad|^valor$|\\w*bedrag|\\w*belob|\\w*belopp|^summa$",
  ),
  status: words("status|state|statut|etat|estado|situacion|^info$"),
  indicator: words(
    "[a-z] [a-z]$|dr cr|cr dr|sign|signo|sens|indicator|direction|\\w*kennzeichen|\\w*typ|type|tipo",
  ),
  description: words(
    "\\w*descri\\w+|details?|narrat\\w+|memo|payee|payer|merchant|particulars|counter ?party|name|^transactions?$",
    "\\w*text|verwendungszweck|beschreibung|\\w*empfanger\\w*|begunstigte\\w*|auftraggeber|zahlungspflichtige\\w*",
    "libelle|intitule|beneficiaire|motif|communications?|concepto|detalle|beneficiario|movimiento|comercio",
    "omschrijving|naam|mededeling(?:en)?|tegenpartij|tegenrekeninghouder|\\w*tekst|beskriv\\w+|modtager|afsender",
    "rubrik|meddelande|mottagare|avsandare|specifikation|^transaktion$",
  ),
  identifier: words(
    "no|nr|n|num|\\w*numm?er|number|numero|ref|refer\\w+|id|code|codigo|iban|bic|check|cheque|card|rate|\\w*kurs|time",
    "account|\\w*konto|\\w*rekening|compte|cuenta|oficina|quantity|points|year|month",
  ),
};

export const VALUE_DATE = words(
  "value|valuta\\w*|wertstellung|valeur|valor|rente\\w+|due|statement|export\\w*",
);
export const FOREIGN = words(
  "orig\\w*|foreign|local|ursprung\\w*|fremd\\w*|oorspr\\w+|etrangere?|extranjera|exchange|gross",
);
export const CARD = words(
  "card ?(?:member|holder)?|kreditkarte|karte|carte|tarjeta|kaart|kort|visa|mastercard|amex",
);
export const OWN_NAME = words("account|holder|member|konto\\w*|compte|cuenta|titular|category");
export const PAYER = whole("payer|zahlungspflichtige r|auftraggeber|afsender|avsandare");
export const PAYEE = whole("payee|zahlungsempfanger(?: in)?|empfanger|modtager|mottagare");

export const REPAYMENT = words(
  "payment|thank you|autopay|refund|zahlung|ausgleich|paiement|pago|betaling|\\w*betalning",
);

const UNBOOKED = [
  "pending|authori[sz]ed|processing|declined|denied|failed|reverted|cancell?ed|scheduled|on hold",
  "(?:umsatz )?vorgemerkte?|offen|abgelehnt|storniert|en attente|en cours|a venir|refusee?|annulee?|renvoyee?",
  "pendientes?|retenid[oa]|rechazad[oa]|anulad[oa]|cancelad[oa]|revertid[oa]|in behandeling|gereserveerd|in afwachting|geweigerd",
  "reserveret|venter|afventer|afvist|slettet|reservera[dt]|preliminart?|prel|vantande",
].join("|");
const TRANSACTIONS =
  "transactions?|payments|umsatze|operations|movimientos|transacties|posteringer|transaktioner";

export const NOT_BOOKED = whole(UNBOOKED, "memo");
export const NOT_BOOKED_WORD = words(UNBOOKED);
export const NOT_BOOKED_PREFIX = /^(?:pending ?[:*-]|prel\b|reserverat\b|vorgemerkt\b)/i;
export const PENDING_TITLE = whole(
  `(?:${TRANSACTIONS}) (?:${UNBOOKED})|(?:${UNBOOKED}) (?:${TRANSACTIONS})|pending`,
);
export const BOOKED_TITLE = words(`posted|booked|cleared|completed|gebuchte|${TRANSACTIONS}`);

export const BALANCE_LINE = new RegExp(
  `${whole(
    "(?:opening|closing|starting|beginning|ending|previous|new|final|available|current|account|ledger) balance",
    "balance(?: (?:brought|carried))?(?: forward| [bc] f(?:wd)?)?|(?:brought|carried) forward",
    "(?:anfangs|end|schluss|start|begin|eind|primo|ultimo|slut|tages)(?:saldo|bestand)|(?:alter |neuer )?(?:kontostand|saldo)|ubertrag",
    "(?:ancien|nouveau) solde|solde(?: initial| final| precedent)?|saldo (?:inicial|final|anterior|actual)|(?:in|ut)gaende saldo",
  ).source.slice(0, -1)}(?: (?:as|at|of|on|am|vom|per|au|al|a|en|pr))*(?: \\d.*)?$`,
);
export const TOTAL_LINE = whole(
  "(?:grand |sub ?)?total(?:s|es|t)?|sum(?:me|ma)?|gesamt\\w*|totaal|totaux|i alt",
);

/** Money out, then money in. A column is read by one pair, because "C" is a credit in one and a cargo in another. */
export const INDICATORS: readonly (readonly [RegExp, RegExp])[] = [
  [/^(?:d|dr|db|deb|dbit)$/, /^(?:c|cr|k|h|crdt)$/],
  [/^s$/, /^h$/],
  [/^c$/, /^a$/],
  [/^a$/, /^b$/],
  [/^-$/, /^\+$/],
  [HEADINGS.moneyOut, HEADINGS.moneyIn],
];
