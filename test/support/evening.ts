/** Hosts an evening through the API. A guest is a name, which gets a contact, or a whole guest. */
export async function host(stack, people, more = {}) {
  const guests = people
    .map((guest) => (guest.name ? guest : { name: guest }))
    .map((guest) => ({ contact: `${guest.name}@example.com`, ...guest }));
  const { body: made } = await stack.send('POST', '/evenings', { name: 'Spring Social', guests, ...more });
  const guestCalled = (name) => made.guests.find((guest) => guest.name === name);
  const keyOf = (name) => guestCalled(name).link.split('#')[1];
  const send = (method, path = '', body = undefined, headers = {}) =>
    stack.send(method, `/evenings/${made.id}${path}`, body, stack.token, headers);
  return {
    ...made,
    keyOf,
    send,
    card: async (name) => (await stack.send('GET', '/scorecard', undefined, keyOf(name))).body,
    answer: (name, about, answer) => stack.send('PUT', `/scorecard/${guestCalled(about).badge}`, answer, keyOf(name)),
    takeBack: (name, about) => stack.send('DELETE', `/scorecard/${guestCalled(about).badge}`, undefined, keyOf(name)),
    as: (name, method, body) => stack.send(method, '/scorecard', body, keyOf(name)),
    /** Closes, and gives the one event of the result. */
    async close(query = '') {
      const { body } = await send('POST', `/close${query}`);
      return (await stack.send('GET', `/matchings/${body.matching}`)).body.events[0];
    },
  };
}

export const inGroups = (groups) =>
  Object.entries(groups).flatMap(([group, names]) => names.map((name) => ({ name, group })));

export const yes = (rating) => ({ rating, decision: 'yes' });
