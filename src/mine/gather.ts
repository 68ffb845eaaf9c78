import type { GitHub } from "../github/client.ts";
import type { Grounds } from "../prove/grounds.ts";
import { noRemarks, type Remarks } from "./remarks.ts";

export async function gatherRemarks(_github: GitHub, _grounds: Grounds, _deadline: number): Promise<Remarks> {
  return noRemarks;
}
