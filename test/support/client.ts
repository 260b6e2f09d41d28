/** Ways to call the API, in either home. */
export function clientOf(apiUrl, ownToken, fetch = globalThis.fetch) {
  return {
    /** A request with the token. It is a POST if it has a body. */
    call: (path, body, headers) =>
      fetch(apiUrl + path, {
        method: body === undefined ? 'GET' : 'POST',
        headers: { authorization: `Bearer ${ownToken}`, ...headers },
        redirect: 'manual',
        body,
      }),

    /** A request with the token and any method. An object goes as JSON, and a JSON answer is parsed. */
    async send(method, path, body, token = ownToken, headers = {}) {
      const response = await fetch(apiUrl + path, {
        method,
        headers: token ? { authorization: `Bearer ${token}`, ...headers } : headers,
        redirect: 'manual',
        body: body?.constructor === Object ? JSON.stringify(body) : body,
      });
      const text = await response.text();
      const isJson = text !== '' && response.headers.get('content-type')?.includes('json');
      return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
    },
  };
}

export const keyIn = (link) => link.split('#')[1];

/** Ways to look into a home's store, and to change it behind the jobs' back. */
export function viewOfStore(store) {
  const keys = async (prefix) => (await store.list(prefix)).map(({ key }) => key).sort();
  const get = async (key) => (await store.get(key))?.bytes.toString();
  const remove = (key) => store.delete(key);
  return {
    store,
    keys,
    get,
    remove,
    put: (key, body, metadata) => store.put(key, { body, type: 'application/octet-stream', metadata }),
    output: (key, file = 'matching.txt') => get(`results/${key}/${file}`),
    resultFiles: async (key) => (await keys(`results/${key}/`)).map((result) => result.split('/').at(-1)),
    empty: async () => Promise.all((await keys('')).map(remove)),

    /** Every key and body under a prefix, as one text. */
    async contents(prefix = '') {
      const objects = await Promise.all((await keys(prefix)).map(async (key) => `${key}\n${await get(key)}`));
      return objects.join('\n');
    },
  };
}
