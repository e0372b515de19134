#pragma once

// The one function of the WebAssembly that runs in a worker. worker.js calls it for each message.
//
// The `request` is a JSON object, whose "kind" picks a function in engine.cpp. `tell` gets JSON text too: any
// number of objects with "news" or a "memo", and last one with the "answer", or with an "error" and its HTTP
// "status".
extern "C" void levelsmith_answer(const char* request, void (*tell)(const char*), bool (*is_cancelled)());
