/** Renders a hook on the server, and prints it beside a loader's and a serializer's results. */
module.exports = (library, server, { createElement }, { renderToString }) => {
  const Page = () => library.default()[0].q.join() + library.useQueryState('n')[0];
  const app = createElement(
    library.QueryProvider,
    { serverSearch: '?q=a&n=1' },
    createElement(Page),
  );
  const schema = { n: server.parseAsInteger };
  const link = server.createSerializer(schema)({ n: 2 });
  console.log(renderToString(app), link, server.createLoader(schema)(link).n);
};
