import { expect, test } from "vitest";
import { addressOf, arrivalStamper } from "./arrival";

test.each([
  ["no proxy is trusted", [], "203.0.113.7", "198.51.100.1", "203.0.113.7"],
  ["a trusted proxy", ["10.0.0.0/8"], "::ffff:10.1.2.3", "198.51.100.1", "198.51.100.1"],
  ["what the client put before it", ["10.0.0.0/8"], "10.1.2.3", "192.0.2.99, 198.51.100.1", "198.51.100.1"],
  ["someone who goes round the proxy", ["10.0.0.0/8"], "203.0.113.7", "198.51.100.1", "203.0.113.7"],
  ["an IPv6 subscriber", [], "2001:db8:0:1:aaaa::1", "", "8193:3512:0:1"],
])("the address, given %s", (_name, trusted, remoteAddress, forwarded, expected) => {
  const request = {
    socket: { remoteAddress },
    headers: { "x-forwarded-for": forwarded, "x-faircopy-address": "forged" },
  };
  arrivalStamper(trusted)(request);
  expect(addressOf(new Headers(request.headers))).toBe(expected);
});
