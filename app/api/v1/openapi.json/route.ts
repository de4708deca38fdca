import { json } from "@/app/_http/refusals";
import { describeApi, type RouteFiles } from "./describe-api";

const files = import.meta.glob(["/app/api/v1/**/route.ts", "!/app/api/v1/openapi.json/**"], { eager: true });

export function GET(): Response {
  return json(describeApi(files as RouteFiles));
}
