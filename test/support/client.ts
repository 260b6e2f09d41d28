/** Ways to call the API, in either home. */
export function clientOf(apiUrl, ownToken) {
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
        headers: { authorization: `Bearer ${token}`, ...headers },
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
