#pragma once

#include <cstdio>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace levelsmith {

struct FileCloser {
  void operator()(std::FILE* file) const;
};
using File = std::unique_ptr<std::FILE, FileCloser>;

// Throws InputError: "PATH: cannot ACTION: what errno says".
[[noreturn]] void throw_file_error(std::string_view path, std::string_view action);

File open_file(const std::string& path, const char* mode);

// Whether two paths name one file, existing or not.
bool same_file(const std::string& first, const std::string& second);

// Whether writing to `output` would destroy `input`. "-" is standard output or input.
bool would_overwrite(const std::string& output, const std::string& input);

// Output that replaces its target only on commit(), so that no failure leaves half a file.
// "-" is standard output; it, devices and pipes are written in place.
class OutputFile {
 public:
  // Throws at once if the path cannot be written, before any work is spent.
  explicit OutputFile(std::string path);
  // Hands each piece to a function, in place of a file. Such an output has no stream().
  using Sink = std::function<void(std::string_view)>;
  OutputFile(Sink sink, std::string name) : path_(std::move(name)), sink_(std::move(sink)) {}
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view text);
  void flush();
  // The new file is on the disk, under its name, on return.
  void commit();

  // The file that commit() replaces; empty for a stream.
  const std::string& target() const { return target_; }

  // For libraries that write to a C stream.
  std::FILE* stream();

 private:
  void open_temporary();
  // `create` tries one name, and leaves errno to say why it failed.
  void name_temporary(const std::function<bool(const std::string&)>& create);
  void discard_temporary();

  std::string path_;
  std::string target_;  // The path with links followed; empty when writing in place.
  std::string temporary_;
  File file_;
  Sink sink_;
};

}  // namespace levelsmith
