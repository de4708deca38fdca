import pg from "pg";

export function withName(url, database) {
  return Object.assign(new URL(url), { pathname: database }).href;
}

export async function runSql(url, sql, values = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}
