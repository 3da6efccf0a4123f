package dev.precast.kotlin.declarations

import dev.precast.JsonCodec
import dev.precast.annotation.JsonApiResource
import dev.precast.annotation.JsonScalar
import dev.precast.annotation.JsonSubtypes
import dev.precast.jsonapi.Document
import dev.precast.jsonapi.JsonApi
import dev.precast.jsonapi.Links
import dev.precast.jsonapi.RecordResource
import dev.precast.jsonapi.Relationship
import dev.precast.jsonapi.ToMany
import dev.precast.jsonapi.ToOne
import dev.precast.kotlin.assertRefuses
import dev.precast.kotlin.assertWrites
import dev.precast.kotlin.json
import dev.precast.testing.JsonAssert.assertSameJson
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test

/** JSON:API resources that are data classes. */
class DataResourcesTest {
    @JsonApiResource("books")
    data class Book(
        val id: String? = null,
        val title: String,
        val author: ToOne<Author> = ToOne.absent(),
        @Transient val selected: Boolean = false,
        val pages: Int = 100,
        val subtitle: String? = null,
        val covers: ToMany<Cover> = ToMany.empty(),
        val links: Links = Links.EMPTY,
    ) : RecordResource {
        override fun resourceCodec() = DataResourcesTest_BookJson.CODEC
    }

    @JsonApiResource("authors")
    data class Author(val id: String, val books: ToMany<Book>) : RecordResource {
        override fun resourceCodec(): JsonCodec<Author> = DataResourcesTest_AuthorJson.CODEC
    }

    @JsonSubtypes
    sealed class Cover : RecordResource

    @JsonScalar
    @JvmInline
    value class Pixels(val count: Int)

    @JsonApiResource("photos")
    data class Photo(val id: String, val width: Pixels) : Cover() {
        override fun resourceCodec() = DataResourcesTest_PhotoJson.CODEC
    }

    private val text = """
        {'data':{'type':'books','attributes':{'title':'T','pages':7,'subtitle':'S'},'id':'1','links':{'self':'/1'},
            'relationships':{'author':{'data':{'type':'authors','id':'9'}},
                'covers':{'data':[{'type':'photos','id':'2'}]}}},
        'included':[{'type':'authors','id':'9','relationships':{'books':{'data':[{'type':'books','id':'1'}]}}},
            {'type':'photos','id':'2','attributes':{'width':3}}]}
    """
    private val document = DataResourcesTest_BookJson.ONE.read(json(text))
    private val book = document.data()

    @Test
    fun `relationships are resolved, also in cycles and to subtypes`() {
        assertThat(book.author.get().books.get().single()).isSameAs(book)
        assertThat(book.covers.get()).containsExactly(Photo("2", Pixels(3)))
        assertThat(book.identifier()).hasToString("books/1")
        assertThat(book.links().self()).isEqualTo("/1")
    }

    @Test
    fun `a document is written back`() = assertSameJson(json(text), DataResourcesTest_BookJson.ONE.toJson(document))

    @Test
    fun `an absent attribute has its default, and an absent relationship stays absent`() {
        val bare = DataResourcesTest_BookJson.CODEC.read(json("{'type':'books','attributes':{'title':'T'}}"))
        assertThat(bare).isEqualTo(Book(title = "T", covers = ToMany.absent()))
        assertThat(bare.covers.state()).isEqualTo(Relationship.State.ABSENT)
    }

    @Test
    fun `a copy is sent as its changes, and applied on the server`() {
        val edited = book.copy(subtitle = null, author = ToOne.empty())
        val patch = "{'data':{'type':'books','id':'1','attributes':{'subtitle':null}," +
            "'relationships':{'author':{'data':null}}}}"
        assertSameJson(json(patch), DataResourcesTest_BookJson.ONE.toJson(Document.changes(book, edited)))
        assertThat(JsonApi.request(DataResourcesTest_BookJson.CODEC).read(json(patch)).applyTo(book)).isEqualTo(edited)
    }

    @Test
    fun `a new one is written`() = DataResourcesTest_BookJson.CODEC.assertWrites(
        Book(title = "T"),
        "{'type':'books','attributes':{'title':'T','pages':100,'subtitle':null}," +
            "'relationships':{'covers':{'data':[]}}}",
    )

    @Test
    fun `an id without a question mark is required`() =
        DataResourcesTest_AuthorJson.CODEC.assertRefuses("{'type':'authors'}", "", "Missing an id")
}
