import { readFile, writeFile } from "node:fs/promises";
import { stringify } from "@helmgen/core";
import { defineValues, leaf } from "@helmgen/template";
import { z } from "zod";

declare const text: string;
