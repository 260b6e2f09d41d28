interface Found<Route> {
  readonly route: Route;
  readonly params: Readonly<Record<string, string>>;
}

/** Matches a request to a route's key as API Gateway does, for where there is no gateway. */
export function routerFor<Route extends { readonly key: string }>(
  declared: readonly Route[],
): (method: string, path: string) => Found<Route> | undefined {
  // A greedy path takes only what no other does.
  const routes = declared.toSorted((a, b) => Number(a.key.endsWith('+}')) - Number(b.key.endsWith('+}')));
  const patterns = routes.map(
    ({ key }) => new RegExp(`^${key.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)').replace(/\{(\w+)\+\}/, '(?<$1>.+)')}$`),
  );
  return (method, path) => {
    const request = `${method} ${path}`;
    const index = patterns.findIndex((pattern) => pattern.test(request));
    return index < 0 ? undefined : { route: routes[index], params: { ...patterns[index].exec(request)?.groups } };
  };
}
