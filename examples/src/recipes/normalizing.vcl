vcl 4.1;

# The pages under /docs/ are stored once for each variant.
# The application serves the normalizing route at /normalized.
backend application {
  .host = "127.0.0.1:3000";
}

sub vcl_recv {
  if (req.restarts == 0) {
    unset req.http.X-Page;
    if (req.url ~ "^/docs/" && (req.method == "GET" || req.method == "HEAD")) {
      set req.http.X-Page = req.url;
      set req.url = "/normalized";
      return (hash);
    }
  }
}

sub vcl_backend_fetch {
  if (bereq.http.X-Page) {
    unset bereq.http.X-Page;
    unset bereq.http.Cookie;
    unset bereq.http.Authorization;
  }
}

sub vcl_deliver {
  if (req.http.X-Page) {
    # If that request has failed, the client's own headers will do.
    # Accept-Encoding is left to Varnish, which asks for gzip and decodes it where it must.
    if (resp.http.X-Accept) {
      set req.http.Accept = resp.http.X-Accept;
    }
    if (resp.http.X-Accept-Language) {
      set req.http.Accept-Language = resp.http.X-Accept-Language;
    }
    set req.url = req.http.X-Page;
    unset req.http.X-Page;
    return (restart);
  }
}
