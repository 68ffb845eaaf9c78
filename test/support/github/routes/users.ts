import { Refusal } from "../refusal.ts";
import { userView } from "../views.ts";

export const userRoutes = [
  {
    operation: "users/get-authenticated",
    needs: [],
    handle({ actor }) {
      if (actor.kind !== "person") throw new Refusal(403, "Resource not accessible by integration");
      return userView(actor.login);
    },
  },
];
