import {
  chart,
  define,
  type Expr,
  isSet,
  merge,
  type Optional,
  release,
  str,
  type Templated,
  when,
} from "@helmgen/template";
import { orDefault } from "@helmgen/template/internal";
import type { Settings } from "../input.js";
import { type AppOptions, checkLabels, namespaceFrom } from "./app-options.js";
import { fullName, labelValue, type Overrides, shortName, toServiceName, withSuffix } from "./names.js";
import {
  type Labels,
  type Metadata,
  type MetadataSettings,
  metadataOf,
  type PodOwner,
  TEMPLATE_PREFIX,
} from "./owner.js";

/** The names and labels of one workload and the resources around it. */
export interface Component extends PodOwner {
  readonly fullname: Expr<string>;
  readonly serviceName: Expr<string>;
  readonly labels: Expr<Labels>;
  readonly selectorLabels: Expr<Labels>;
  /** A resource's name and labels, with what `settings` add. */
  metadata(settings?: MetadataSettings): Templated<Metadata>;
  /** The labels of its pods with the installer's own, which cannot displace the selector's or the chart's. */
  podLabels(extra?: Optional<Labels>): Expr<Labels>;
  /** The full name, cut so that `-suffix` fits whole. */
  suffixed(suffix: string | Expr<string>, maxLength?: number): Expr<string>;
}

/** The names and labels of a chart. Made by `k8s.app()`. */
export interface App extends Component {
  /** The chart's name, or `nameOverride`. */
  readonly name: Expr<string>;
  /** One of several workloads: its names end in `-name`, and its selector has `app.kubernetes.io/component`. */
  component(name: string | Expr<string>): Component;
}

type Definer = <T>(name: string, body: unknown, description: string) => Expr<T>;

/**
 * A chart's names and labels, as the named templates that Helm users know.
 *
 * @example const app = k8s.app(values);
 */
export function app(overrides: Settings<Overrides> = {}, options: AppOptions = {}): App {
  const [version, own] = [orDefault(options.version, chart.appVersion), options.labels];
  checkLabels(own);
  const named = definer("");
  const name = named<string>("name", shortName(overrides), "The name of the app.");
  const fullname = named<string>("fullname", fullName(overrides), FULLNAME);
  const serviceName = named<string>("serviceName", toServiceName(fullname), SERVICE_NAME);
  const namespace = namespaceFrom(options.namespace);
  const selector = { "app.kubernetes.io/name": name, "app.kubernetes.io/instance": release.name };
  const descriptive = {
    "helm.sh/chart": named("chart", labelValue(str`${chart.name}-${chart.version}`), CHART),
    "app.kubernetes.io/version": when(
      isSet(version as Expr<string>),
      named("version", labelValue(version), VERSION),
    ),
    "app.kubernetes.io/managed-by": release.service,
  };

  const assemble = (prefix: string | undefined, names: Names, selected: object): Component => {
    const named = definer(prefix);
    const selectorLabels = named<Labels>("selectorLabels", selected, SELECTOR);
    const withFixed = (...others: object[]): Expr<Labels> =>
      merge(...others, own as Expr<Labels>, selectorLabels) as Expr<Labels>;
    const component: Component = {
      ...names,
      namespace,
      selectorLabels,
      labels: named("labels", withFixed(descriptive), "The labels of every resource."),
      define: named,
      metadata: (settings) => metadataOf(component, settings),
      suffixed: (suffix, maxLength) => withSuffix(names.fullname, suffix, maxLength),
      podLabels: (extra) =>
        extra === undefined ? component.labels : withFixed(component.labels, extra as object),
    };
    return Object.assign(component, { [TEMPLATE_PREFIX]: prefix });
  };

  return {
    ...assemble("", { fullname, serviceName }, selector),
    name,
    component(suffix) {
      const prefix = typeof suffix === "string" ? `${suffix}.` : undefined;
      const [full, service] = [withSuffix(fullname, suffix), withSuffix(serviceName, suffix)];
      const names = {
        fullname: definer(prefix)<string>("fullname", full, "The name of this component's resources."),
        serviceName: definer(prefix)<string>("serviceName", service, "The name of this component's Service."),
      };
      return assemble(prefix, names, { ...selector, "app.kubernetes.io/component": suffix });
    },
  };
}

type Names = Pick<Component, "fullname" | "serviceName">;

/** A component that Helm names, as in a loop, has no prefix for named templates, so its parts are written in place. */
function definer(prefix: string | undefined): Definer {
  return <T>(name: string, body: unknown, description: string) =>
    (prefix === undefined ? body : define(prefix + name, body as string, { description })()) as Expr<T>;
}

const FULLNAME = "The name of the release's resources, in at most 63 characters.";
const SERVICE_NAME = "The full name as a Service needs it: without dots, and with a letter first.";
const CHART = "The chart's name and version, as a label value.";
const VERSION = "The app's version, as a label value.";
const SELECTOR = "The labels that select the pods. A cluster refuses any change to them.";
