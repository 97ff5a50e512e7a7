import { startServer } from "@stache-backwards/language-server";

startServer();
