#include "support/system/charset.h"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>

namespace levelsmith {
namespace {

class Iconv : public Charset {
 public:
  explicit Iconv(iconv_t converter) : converter_(converter, iconv_close) {}

  bool convert(std::string_view& bytes, std::string& text) override {
    char* in = const_cast<char*>(bytes.data());
    std::size_t in_left = bytes.size();
    int error = E2BIG;
    while (error == E2BIG) error = convert_some(&in, &in_left, text);
    bytes.remove_prefix(bytes.size() - in_left);
    return error != EILSEQ;
  }

  void finish(std::string& text) override { convert_some(nullptr, nullptr, text); }

 private:
  int convert_some(char** in, std::size_t* in_left, std::string& text) {
    std::array<char, 1024> buffer;
    char* out = buffer.data();
    std::size_t out_left = buffer.size();
    const int error = iconv(converter_.get(), in, in_left, &out, &out_left) == std::string::npos ? errno : 0;
    text.append(buffer.data(), out);
    return error;
  }

  std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter_;
};

}  // namespace

std::unique_ptr<Charset> Charset::open(const std::string& encoding) {
  // The C library of WebAssembly, musl, has only the other name.
  iconv_t converter = iconv_open("UTF-8", encoding == "EUC-CN" ? "GB2312" : encoding.c_str());
  return reinterpret_cast<std::intptr_t>(converter) == -1 ? nullptr : std::make_unique<Iconv>(converter);
}

}  // namespace levelsmith
