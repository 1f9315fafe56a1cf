import { stringify } from "@helmgen/core";

const values = { replicas: 2 };
