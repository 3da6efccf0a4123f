// Uses the blog's server, whose URL is the argument, through kitsu alone.
import assert from "node:assert/strict";
import Kitsu from "kitsu";

const api = new Kitsu({ baseURL: process.argv[2], axiosOptions: { proxy: false } });
const titles = (page) => page.data.map((article) => article.title);

async function refusal(request) {
  const failure = await request.then(
    () => assert.fail("The request was not refused"),
    (error) => error,
  );
  return { status: failure.response.status, ...failure.errors[0].source };
}

const author = { data: { type: "people", id: "1" } };
const ids = [];
for (const title of ["Note A", "Note B", "Note G & more", "Letters"]) {
  ids.push((await api.post("articles", { title, subtitle: "Draft", author })).data.id);
}
assert.equal((await api.get("articles")).data.length, 4);

const params = { filter: { title: "Note " }, sort: "-title", include: "author", page: { limit: 2 } };
const first = await api.get("articles", { params });
assert.deepEqual(titles(first), ["Note G & more", "Note B"]);
assert.equal(first.data[0].author.data.name, "Ada Lovelace");

const next = Object.fromEntries(new URL(first.links.next, process.argv[2]).searchParams);
const second = await api.get("articles", { params: next });
assert.deepEqual(titles(second), ["Note A"]);
assert.equal(second.links.next, null);
assert.deepEqual(titles(await api.get("articles", { params: { filter: { title: "G & m" } } })), ["Note G & more"]);

const sparse = await api.get(`articles/${ids[0]}`, { params: { fields: { articles: "title" } } });
assert.deepEqual(sparse.data, { type: "articles", id: ids[0], title: "Note A" });

const cleared = (await api.patch("articles", { id: ids[0], subtitle: null })).data;
assert.deepEqual([cleared.title, cleared.subtitle, cleared.author.data.id], ["Note A", null, "1"]);
const orphan = (await api.patch("articles", { id: ids[1], author: { data: null } })).data;
assert.deepEqual([orphan.subtitle, orphan.author?.data ?? null], ["Draft", null]);

assert.deepEqual(await refusal(api.get("articles", { params: { include: "editor" } })), {
  status: 400,
  parameter: "include",
});
assert.deepEqual(await refusal(api.patch("articles", { id: ids[0], title: 7 })), {
  status: 400,
  pointer: "/data/attributes/title",
});

await api.delete("articles", ids[3]);
assert.deepEqual(await refusal(api.get(`articles/${ids[3]}`)), { status: 404 });
assert.equal((await api.get("articles")).data.length, 3);

console.log("All steps passed");
