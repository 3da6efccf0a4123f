package dev.precast.retrofit;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.RecordedRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import retrofit2.Converter;
import retrofit2.Retrofit;

/** Gives each test a server on the loopback interface. */
abstract class ServerTest {
  final MockWebServer server = new MockWebServer();
  final OkHttpClient client = new OkHttpClient.Builder().proxy(Proxy.NO_PROXY).build();

  @BeforeEach
  final void startServer() throws IOException {
    server.start(InetAddress.getLoopbackAddress(), 0);
  }

  @AfterEach
  final void stopServer() throws IOException {
    client.dispatcher().executorService().shutdown();
    client.connectionPool().evictAll();
    server.shutdown();
  }

  final <S> S service(Class<S> type, Converter.Factory... factories) {
    Retrofit.Builder retrofit = new Retrofit.Builder().client(client).baseUrl(server.url("/"));
    Stream.of(factories).forEach(retrofit::addConverterFactory);
    return retrofit.build().create(type);
  }

  final void answer(int status, String body) {
    server.enqueue(new MockResponse().setResponseCode(status).setBody(body));
  }

  final RecordedRequest request() throws InterruptedException {
    return Objects.requireNonNull(server.takeRequest(30, TimeUnit.SECONDS), "No request came");
  }
}
